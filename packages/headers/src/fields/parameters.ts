// The parameters of RFC 2045 section 5.1, as RFC 2231 section 7 amends them.
import type { Parser } from "@dotatom/core/internal";
import {
  alt,
  charClass,
  eof,
  lookahead,
  noneOf,
  notFollowedBy,
  oneOf,
  seq,
  string,
} from "@dotatom/core/internal";
import { fws, unquote } from "@dotatom/grammar/internal";
import { flag } from "../syntax/findings.js";
import {
  attributeChar,
  cfws,
  comment,
  digit,
  ignored,
  lowerAscii,
  nonAsciiInToken,
  nul,
  optionalCfws,
  quotedString,
  semicolon,
  strayLineBreak,
  tokenChar,
  tokenText,
  unreadable,
} from "../syntax/lexical.js";
import type { Section } from "./extended-value.js";
import { charsetAndLanguage } from "./extended-value.js";
import { mergeParameters } from "./merge-parameters.js";

const star = string("*");
const equals = string("=");
const openingParenthesis = string("(");

/** Matches, reading nothing, at the start of a parameter. */
export const parameterAhead: Parser<unknown> = lookahead(seq(tokenChar.atLeast(1), equals));

/** The end of a type or a value: at a semicolon, or where one was left out. */
export const itemEnd: Parser<unknown> = seq(optionalCfws, alt(lookahead(semicolon), eof, parameterAhead));

// attribute := 1*attribute-char
const attribute = alt(attributeChar.atLeast(1), nonAsciiInToken).atLeast(1).node("attribute").text();

// Python reads `name *0 *=` too. Without this it would be an empty parameter and a stray one.
const starInName = seq(flag(cfws, "bad-parameter-name").fallback(), star);

// section := "*0" / "*" ("1" / … / "9") *DIGIT
const section = starInName
  .next(alt(flag(seq(string("0"), digit.atLeast(1)), "bad-parameter-name"), digit.atLeast(1)).text())
  .map(Number)
  .node("section");

type Name = [attribute: string, section?: number | undefined];

const nameOf = (end: Parser<unknown>): Parser<Name> =>
  seq(attribute, section.fallback()).skip(seq(end, notFollowedBy(tokenText)));

const regularName = alt(nameOf(seq()), seq(flag(tokenText.node("attribute"), "bad-parameter-name")));

// value := token / quoted-string

// The "(" of `plan(2.txt`. The search stops at the next parenthesis, which keeps it linear.
const lastParenthesis = openingParenthesis.skip(lookahead(seq(noneOf("()").many(), eof)));

const looseWord = alt(noneOf("; \t\r\n(\0").atLeast(1), lastParenthesis, comment, nul).atLeast(1);

/** What senders leave unquoted, such as `plan(2).txt` or `----=_Part`: all up to the semicolon. */
const looseValue = flag(looseWord.sepBy1(alt(fws, strayLineBreak).atLeast(1)), "unquoted-parameter-value");

type Value = [text: string | undefined, isQuoted?: boolean];

const valueWith = (token: Parser<unknown>): Parser<Value> =>
  alt(
    quotedString.node("value").map((written): Value => [unquote(written), true]),
    seq(
      token
        .node("value")
        .text()
        .skip(seq(notFollowedBy(lastParenthesis), lookahead(itemEnd))),
    ),
    seq(
      looseValue
        .node("value")
        .text()
        .map((written) => written.replace(/[\r\n]/g, "")),
    ),
    seq(flag(string(""), "missing-parameter-value")),
  );

// parameter := attribute [section] ["*"] "=" value
const parameterOf = (name: Parser<Name>, token: Parser<unknown>, isExtended: boolean): Parser<Section> =>
  seq(
    name,
    alt(
      seq(optionalCfws, equals, optionalCfws).next(valueWith(token)),
      flag(lookahead(itemEnd), "missing-parameter-value").map((): Value => [undefined]),
    ),
  )
    .mapSpan(([[written, number], [text, isQuoted = false]], start, end) => ({
      name: lowerAscii(written),
      number,
      isExtended,
      isQuoted,
      text,
      start,
      end,
    }))
    .node("parameter")
    .skip(optionalCfws);

const parameter = alt(
  parameterOf(nameOf(starInName), seq(charsetAndLanguage.fallback(), tokenText.fallback()), true),
  parameterOf(regularName, tokenText, false),
);

const separator = seq(
  semicolon,
  optionalCfws,
  flag(seq(semicolon.atLeast(1), optionalCfws).atLeast(1), "empty-parameter").fallback(),
);

const nothing = ignored(flag(eof, "empty-parameter"));

/** `*(";" parameter)`, to the end of the text whatever it holds. */
export const parameters: Parser<Map<string, string>> = alt(
  separator.next(alt(parameter, nothing, unreadable("invalid-parameter"))),
  flag(parameterAhead, "missing-semicolon").next(parameter),
  unreadable("unexpected-text"),
)
  .many()
  .inspect(mergeParameters);

// The fast lane: names without asterisks, and values that need no unescaping or decoding.

const plainSeparator = seq(
  oneOf(" \t").many(),
  semicolon,
  oneOf(" \t").many(),
  seq(string("\r").fallback(), string("\n"), oneOf(" \t").atLeast(1)).fallback(),
);

export const plainToken: Parser<string> = tokenChar.atLeast(1).text();

// One table reads a whole parameter, which is faster than one for each of its parts.
const plainParameter = seq(
  attributeChar.atLeast(1),
  equals,
  string(" ").many(),
  alt(plainToken, charClass(" !#->@-[]-~").many().wrap(string('"'), string('"'))),
).text();

function toMap(written: string[]): Map<string, string> | undefined {
  const map = new Map<string, string>();
  for (const text of written) {
    const nameEnd = text.indexOf("=");
    const quote = text.indexOf('"', nameEnd);
    const value = quote < 0 ? text.slice(nameEnd + 1).trimStart() : text.slice(quote + 1, -1);
    map.set(text.slice(0, nameEnd).toLowerCase(), value);
  }
  return map.size === written.length ? map : undefined;
}

/** Parameters to the end of the text, which `parameters` reads with no finding. */
export const plainParameters = plainSeparator
  .next(plainParameter)
  .many()
  .skip(eof)
  .map(toMap)
  .filter((map) => map !== undefined) as Parser<Map<string, string>>;
