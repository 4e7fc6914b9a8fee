// Writes a regular parser as a regular expression that matches just what the parser does.
//
// An expression may go back into a choice or a repetition, and a parser may not. Mostly the next character bars
// that way. Where it does not, a look-ahead does. So there is one way through, and it takes linear time.
import type { CharClass } from "../parser/description.js";
import * as Kind from "../parser/kind.js";
import type { Parser } from "../parser/parser.js";
import type { Characters } from "./traits.js";
import { NONE, refuse, startOf, traitsOf } from "./traits.js";

type Part = Parser<unknown>;

/** Writes the part at `index` of a sequence or a choice. */
type PartWriter = (part: Part, follow: Characters, index: number) => string;

/** V8 optimises no longer expression. */
const MAX_SOURCE_LENGTH = 20_000;

const escaped = (text: string): string => text.replace(/\W/g, "\\$&");

function classSource({ has, uniform }: CharClass): string {
  const top = uniform ? 0x80 : 0xffff;
  let ranges = "";
  for (let code = 0; code <= top; code++) {
    if (!has(code)) continue;
    ranges += `${escaped(String.fromCharCode(code))}-`;
    while (code < top && has(code + 1)) code++;
    ranges += escaped(String.fromCharCode(code < top ? code : 0xffff));
  }
  return `[${ranges}]`;
}

const unless = (parser: Part): string => `(?!${sourceOf(parser, NONE)})`;

function sequenceSource(parts: readonly Part[], follow: Characters, write: PartWriter): string {
  const follows: Characters[] = [];
  parts.reduceRight((later, part, index) => startOf(part, (follows[index] = later)), follow);
  return parts.map((part, index) => write(part, follows[index] as Characters, index)).join("");
}

function choiceSource(parts: readonly Part[], follow: Characters, write: PartWriter): string {
  let later = NONE;
  return parts
    .map((part, index) => write(part, follow, index))
    .reduceRight((others, source, index) => {
      const part = parts[index] as Part;
      const { first, neverFails } = traitsOf(part);
      const isAmbiguous = follow !== NONE && (neverFails || (first & later) !== NONE);
      later |= startOf(part, follow);
      return index === parts.length - 1
        ? source
        : `(?:${source}|${isAmbiguous ? unless(part) : ""}${others})`;
    }, "[]");
}

function repeatSource(inner: Part, min: number, max: number, follow: Characters): string {
  const { first } = traitsOf(inner);
  const once = `(?:${sourceOf(inner, first | follow)})`;
  const upTo = (most: number): string => `${once}{${min},${most < Infinity ? most : ""}}`;
  if (min === max || (first & follow) === NONE) return upTo(max);
  const fewer = upTo(max - 1) + unless(inner);
  return max < Infinity ? `(?:${once}{${max}}|${fewer})` : fewer;
}

function translate({ description: it }: Part, follow: Characters, write: PartWriter): string {
  switch (it.kind) {
    case Kind.CLASS:
      return classSource(it);
    case Kind.LITERAL:
      return escaped(it.text);
    case Kind.SEQ:
      return sequenceSource(it.parts, follow, write);
    case Kind.ALT:
      return choiceSource(it.parts, follow, write);
    case Kind.REPEAT:
      return repeatSource(it.inner, it.min, it.max, follow);
    case Kind.LOOK:
      return it.negated ? unless(it.inner) : `(?=${sourceOf(it.inner, NONE)})`;
    default:
      return sourceOf((it as { inner: Part }).inner, follow);
  }
}

/**
 * The expression for a parser that `traitsOf` accepts. It has no capture groups but those of `write`.
 * `follow` holds whatever the text after it may begin with, and is `NONE` where nothing after it can fail.
 */
export function sourceOf(
  parser: Part,
  follow: Characters,
  write: PartWriter = (part, next) => sourceOf(part, next),
): string {
  const source = translate(parser, follow, write);
  return source.length > MAX_SOURCE_LENGTH ? refuse() : source;
}
