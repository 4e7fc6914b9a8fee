// The lines of a header: RFC 5322 sections 2.2 and 3.6.8, with the obsolete form of 4.5.
import type { Parser } from "@dotatom/core/internal";
import { alt, charClass, eof, noneOf, notFollowedBy, seq, string } from "@dotatom/core/internal";
import type { Span } from "@dotatom/grammar/internal";
import { wsp } from "@dotatom/grammar/internal";
import { flag } from "../syntax/findings.js";
import { ignored } from "../syntax/lexical.js";

// field-name = 1*ftext
export const fieldName: Parser<string> = charClass("!-9;-~").atLeast(1).text();

const lineFeed = string("\n");
const lineEnd = alt(lineFeed, eof);
const restOfLine = noneOf("\n").many();
const foldedLines = seq(restOfLine, seq(lineFeed, wsp, restOfLine).many());

const nameAndColon = fieldName.skip(seq(flag(wsp.atLeast(1), "space-before-colon").fallback(), string(":")));
const leadingSpace = alt(wsp, seq(string("\r").fallback(), lineFeed, wsp)).many();

const withoutReturn = (line: string): string => (line.endsWith("\r") ? line.slice(0, -1) : line);

const envelope = seq(notFollowedBy(nameAndColon), string("From "), restOfLine)
  .text()
  .skip(lineEnd)
  .map(withoutReturn);

const otherLines = ignored(
  flag(seq(notFollowedBy(alt(nameAndColon, eof)), foldedLines, lineEnd).atLeast(1), "not-a-field"),
);

/** The mbox `From ` line and the fields of a header, in which `build` makes each field. Matches any text. */
export const headerBlock = <Field>(
  byteOrderMark: string,
  build: (name: string, raw: string, span: Span) => Field,
): Parser<[envelope: string | undefined, fields: (Field | undefined)[]]> =>
  seq(
    string(byteOrderMark).fallback().next(envelope.fallback()),
    alt(
      seq(nameAndColon, foldedLines.text().wrap(leadingSpace, lineEnd)).mapSpan(([name, raw], start, end) =>
        build(name, withoutReturn(raw), { start, end }),
      ),
      otherLines,
    ).many(),
  );
