// For dotatom's own packages; not covered by the compatibility promise. It is what they need of the API without
// Parsimmon, which takes longer to load than all the rest, plus a few shared helpers.

export { eof, lazy, lookahead, notFollowedBy, shortcut, skipUntil, string } from "./combinators/basic.js";
export { any, charClass, noneOf, oneOf } from "./combinators/characters.js";
export type { Parser } from "./combinators/parser.js";
export { alt, seq } from "./combinators/parser.js";
export type { Match } from "./description/description.js";
export { REJECT } from "./description/description.js";
export type { Finding } from "./description/finding.js";
export { matches, requireText, tryParse } from "./engine/run.js";
export { toRegExp } from "./engine/to-regexp.js";
export { escapeInvisible } from "./text/escape.js";
