/**
 * A `Uint8Array` over a plain `ArrayBuffer`, as `Blob`, `fetch` and `crypto.subtle` want it. Spelt this way
 * it also compiles before TypeScript 5.7, where `Uint8Array` takes no type argument.
 */
export type Bytes = ReturnType<Uint8Array["slice"]>;
