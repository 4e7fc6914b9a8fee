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
export type { Recovery } from "./combinators/recover.js";
export { recover } from "./combinators/recover.js";
export { regexp } from "./combinators/regexp.js";
export type { Parsed } from "./engine/run.js";
export { matches, tryParse } from "./engine/run.js";
export type { SyntaxNode, SyntaxTree } from "./engine/tree.js";
export { parseTree } from "./engine/tree.js";
export type { ParseFailure, ParseResult } from "./errors/parse.js";
export { parse } from "./errors/parse.js";
export type { Findings } from "./judging/define-findings.js";
export { defineFindings } from "./judging/define-findings.js";
export type { Issue, Result } from "./judging/issue.js";
export { ValidationError } from "./judging/issue.js";
export type { Policy } from "./judging/policy.js";
export type { AsyncRule, Rule, Violation } from "./judging/rule.js";
export type { AsyncValidator, Validator } from "./judging/validator-types.js";
export type { Match } from "./parser/description.js";
export type { Finding } from "./parser/finding.js";
export type { Parser, ValueOf } from "./parser/parser.js";
export { alt, seq, succeed } from "./parser/parser.js";
export type { RunOptions } from "./parser/state.js";
export { fromParsimmon, toParsimmon } from "./parsimmon/convert.js";
