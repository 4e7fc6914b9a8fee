// What a browser bundle has in place of predict.ts, to be smaller. A choice then looks at one character only.
export const predictor = (): undefined => undefined;
