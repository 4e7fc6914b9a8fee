// For dotatom's own packages; not covered by the compatibility promise. It is what they need of the API without
// Parsimmon, which takes longer to load than all the rest, plus a few shared helpers.

export { eof, lazy, lookahead, notFollowedBy, shortcut, skipUntil, string } from "./combinators/basic.js";
export { any, charClass, noneOf, oneOf } from "./combinators/characters.js";
export { matches, requireText, tryParse } from "./engine/run.js";
export { toRegExp } from "./engine/to-regexp.js";
export type { Match } from "./parser/description.js";
export { REJECT } from "./parser/description.js";
export type { Finding } from "./parser/finding.js";
export type { Parser } from "./parser/parser.js";
export { alt, seq } from "./parser/parser.js";
export { escapeInvisible } from "./text/escape.js";
