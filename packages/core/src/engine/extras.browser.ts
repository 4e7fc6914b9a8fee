// What a browser bundle has in place of extras.ts, to be a kilobyte smaller.
export const predictor = (): undefined => undefined;
export const specialised = (): undefined => undefined;
