import {
  createBase64Encoder,
  decodeBase64,
  decodeQuotedPrintable,
  decodeWords,
  encodeBase64,
  encodeText,
  Header,
} from "@dotatom/codecs";
import { typeOf } from "./same.js";

typeOf(decodeWords("text")).is<string>(true);
typeOf(new Header("text").encode()).is<string>(true);
typeOf(decodeBase64("b25l").at(0)).is<number | undefined>(true);
new Response(new Blob(["one"]).stream().pipeThrough(createBase64Encoder()));
new Blob([decodeBase64("b25l"), decodeQuotedPrintable("one"), encodeText("one", "utf-8")]);
// @ts-expect-error: a number is neither bytes nor text.
encodeBase64(1);
