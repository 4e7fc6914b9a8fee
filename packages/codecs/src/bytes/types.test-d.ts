import { expectTypeOf, test } from "vitest";
import {
  type CodecStream,
  createBase64Decoder,
  createQuotedPrintableEncoder,
  decodeBase64,
  decodeHeader,
  decodeQuotedPrintable,
  encodeText,
  Header,
  type HeaderPart,
} from "../index.js";

test("a Blob takes what the codecs return", () => {
  expectTypeOf([decodeBase64(""), decodeQuotedPrintable(""), encodeText("")]).toExtend<BlobPart[]>();
  expectTypeOf([...decodeHeader(""), ...new Header().toParts()].map(({ bytes }) => bytes)).toExtend<
    BlobPart[]
  >();
  for (const { readable } of [createBase64Decoder(), createQuotedPrintableEncoder()])
    readable
      .getReader()
      .read()
      .then(({ value }) => expectTypeOf(value).toExtend<BlobPart | undefined>());
});

test("the exported types still take any Uint8Array", () => {
  expectTypeOf<{ bytes: Uint8Array; charset: string }>().toExtend<HeaderPart>();
  expectTypeOf<TransformStream<Uint8Array | string, Uint8Array>>().toExtend<CodecStream>();
  expectTypeOf(createBase64Decoder()).toExtend<CodecStream>();
});
