// Texts as the bytes of files. The wide encodings are little-endian; `swap16` and `swap32` give the others.

export const latin1 = (text: string): Buffer => Buffer.from(text, "latin1");

export const utf16 = (text: string): Buffer => Buffer.from(text, "utf16le");

export const utf32 = (text: string): Buffer =>
  Buffer.from(Uint32Array.from([...text], (each) => each.codePointAt(0) as number).buffer);
