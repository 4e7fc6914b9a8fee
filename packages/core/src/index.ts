export {
  eof,
  fail,
  lazy,
  lookahead,
  notFollowedBy,
  shortcut,
  skipUntil,
  string,
} from "./combinators/basic.js";
export { any, charClass, noneOf, oneOf, range } from "./combinators/characters.js";
export type { Parser, ValueOf } from "./combinators/parser.js";
export { alt, seq, succeed } from "./combinators/parser.js";
export type { Recovery } from "./combinators/recover.js";
export { recover } from "./combinators/recover.js";
export { regexp } from "./combinators/regexp.js";
export type { Match } from "./description/description.js";
export type { Finding } from "./description/finding.js";
export type { RunOptions } from "./description/state.js";
export type { Parsed } from "./engine/run.js";
export { matches, tryParse } from "./engine/run.js";
export type { SyntaxNode, SyntaxTree } from "./engine/tree.js";
export { parseTree } from "./engine/tree.js";
export type { ParseFailure, ParseResult } from "./errors/parse.js";
export { parse } from "./errors/parse.js";
export { fromParsimmon, toParsimmon } from "./parsimmon/convert.js";
