// What a browser bundle has in place of slips.ts. A form has one address to read, and needs no lane for it.
export const readSlip = (): undefined => undefined;
