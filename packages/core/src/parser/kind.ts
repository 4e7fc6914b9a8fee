// The primitives of a description. They are numbers because a bundler writes those in place.
export const CLASS = 0;
export const LITERAL = 1;
export const OPAQUE = 2;
export const SEQ = 3;
export const ALT = 4;
export const REPEAT = 5;
export const SEPARATED = 6;
export const LOOK = 7;
export const TEXT = 8;
export const MAP = 9;
export const INSPECT = 10;
export const RECORD = 11;
export const CHAIN = 12;
export const LAZY = 13;
export const DESC = 14;
export const SHORTCUT = 15;
