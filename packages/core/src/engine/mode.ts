/** What a compiled step has to produce besides the end of its match: a set of the bits below. */
export type Mode = number;

/** A step of this mode allocates nothing, and may leave `state.value` as anything. */
export const MATCH = 0;
export const VALUE = 1;
export const TREE = 2;

export const wantsValue = (mode: Mode): boolean => (mode & VALUE) > 0;
export const wantsTree = (mode: Mode): boolean => (mode & TREE) > 0;
export const withValue = (mode: Mode): Mode => mode | VALUE;
export const withoutValue = (mode: Mode): Mode => mode & TREE;
