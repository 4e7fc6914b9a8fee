export type { Damage } from "./bytes/damage.js";
export { Charset } from "./header/charset-class.js";
export { decodeHeader, headerLength, makeHeader } from "./header/decode-header.js";
export {
  Header,
  type HeaderLayoutOptions,
  type HeaderOptions,
  type HeaderPart,
} from "./header/header-class.js";
