// Between the bytes of a file and its text.
import { decodeText, encodeText } from "@dotatom/codecs/charsets";
import type { WideEncoding } from "./file-kind.js";

/** Bytes as a string with one character for each, which is far cheaper to cut and join than a Buffer. */
export type ByteText = string;

/** One charset. Bytes that mean nothing decode as U+FFFD, and a text that it cannot hold makes `encode` throw. */
export interface TextCodec {
  readonly decode: (bytes: ByteText) => string;
  readonly encode: (text: string) => ByteText;
}

/** Decodes chunk after chunk, and is called without one at the end. */
export type Decode = (chunk?: Buffer) => string;

/** The bytes that a `ByteText` stands for. */
export const toBuffer = (bytes: ByteText): Buffer => Buffer.from(bytes, "latin1");

function decodeUtf32(bytes: Buffer, isLittleEndian: boolean): string {
  const characters = Array.from({ length: bytes.length >> 2 }, (_, index) => {
    const point = isLittleEndian ? bytes.readUInt32LE(index * 4) : bytes.readUInt32BE(index * 4);
    return point > 0x10ffff ? "\ufffd" : String.fromCodePoint(point);
  });
  return characters.join("") + (bytes.length % 4 ? "\ufffd" : "");
}

function encodeUtf32(text: string): Buffer {
  const characters = [...text];
  const bytes = Buffer.alloc(4 * characters.length);
  for (const [index, each] of characters.entries()) bytes.writeUInt32LE(each.codePointAt(0) ?? 0, 4 * index);
  return bytes;
}

/** A streaming decoder for UTF-16 or UTF-32. */
export function wideDecoder(encoding: WideEncoding): Decode {
  if (encoding.startsWith("utf-16")) {
    const decoder = new TextDecoder(encoding);
    return (chunk) => decoder.decode(chunk, { stream: !!chunk });
  }
  let rest = Buffer.alloc(0);
  return (chunk) => {
    if (!chunk) return rest.length ? "\ufffd" : "";
    const bytes = Buffer.concat([rest, chunk]);
    rest = bytes.subarray(bytes.length & ~3);
    return decodeUtf32(bytes.subarray(0, bytes.length & ~3), encoding.endsWith("le"));
  };
}

/** The codec of a charset that the library knows. */
export const charsetCodec = (charset: string): TextCodec => ({
  decode: (bytes) => decodeText(toBuffer(bytes), charset),
  encode: (text) => Buffer.from(encodeText(text, charset)).toString("latin1"),
});

/** The codec of UTF-16 or UTF-32. It neither drops nor adds a byte order mark. */
export function wideCodec(encoding: WideEncoding): TextCodec {
  if (encoding.startsWith("utf-16")) return charsetCodec(encoding);
  const isLittleEndian = encoding.endsWith("le");
  return {
    decode: (bytes) => decodeUtf32(toBuffer(bytes), isLittleEndian),
    encode: (text) => (isLittleEndian ? encodeUtf32(text) : encodeUtf32(text).swap32()).toString("latin1"),
  };
}
