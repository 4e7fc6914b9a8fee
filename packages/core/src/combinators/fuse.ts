// One native regular expression reads the text. The parser's own steps then build the value and the findings,
// on a copy of it whose leaves take their text from capture groups.
import { compile } from "../engine/compile.js";
import type { Mode } from "../engine/mode.js";
import { wantsTree, wantsValue, withoutValue } from "../engine/mode.js";
import { choiceSource, patternOf } from "../engine/pattern.js";
import * as Kind from "../parser/kind.js";
import { Parser } from "../parser/parser.js";
import type { Step } from "../parser/state.js";

type Part = Parser<unknown>;

/** A part of the expression, and the parser that goes over what it matched. */
type Capturing = [source: string, replay: Part];

/** With more text ahead, an expression could run out of room for backtracking, which some runtimes do not report. */
const MAX_TEXT_AHEAD = 32_768;

const leaf = (step: Step): Part => new Parser({ kind: Kind.OPAQUE, step, origin: step });

function withGroups(root: Part, rootMode: Mode): Capturing {
  let groups = 0;

  function captured(source: string): Capturing {
    const group = ++groups;
    return [
      `(${source})`,
      leaf((_, position, state) => position + (state.value = state.groups?.[group] as string).length),
    ];
  }

  // An empty group marks the branch that was taken.
  function branches(parts: readonly Part[], mode: Mode): Capturing {
    const marks: number[] = [];
    const steps: Step[] = [];
    const sources = parts.map((part) => {
      marks.push(++groups);
      const [source, replay] = capturing(part, mode);
      steps.push(compile(replay, mode));
      return `()${source}`;
    });
    return [
      choiceSource(parts, sources),
      leaf((input, position, state) => {
        let taken = 0;
        while (state.groups?.[marks[taken] as number] === undefined) taken++;
        return (steps[taken] as Step)(input, position, state);
      }),
    ];
  }

  function capturing(parser: Part, mode: Mode): Capturing {
    const it = parser.description;
    const { source, hasFlags } = patternOf(parser);
    const givesText = it.kind === Kind.TEXT || it.kind === Kind.OPAQUE || it.kind === Kind.CLASS;
    if (it.kind !== Kind.LITERAL && !hasFlags && (givesText || !wantsValue(mode))) return captured(source);
    switch (it.kind) {
      case Kind.SEQ: {
        const all = it.parts.map((part, index) =>
          capturing(part, (it.pick ?? index) === index ? mode : withoutValue(mode)),
        );
        return [
          all.map(([each]) => each).join(""),
          new Parser({ ...it, parts: all.map(([, each]) => each) }),
        ];
      }
      case Kind.ALT:
        return branches(it.parts, mode);
      case Kind.TEXT:
      case Kind.MAP:
      case Kind.RECORD: {
        const [innerSource, inner] = capturing(it.inner, givesText ? withoutValue(mode) : mode);
        return [innerSource, new Parser({ ...it, inner })];
      }
      case Kind.DESC:
      case Kind.FUSE:
        return capturing(it.inner, mode);
    }
    // A literal needs no group, and a group keeps only the last round of a repetition. So these are read again.
    return [source, leaf(compile(parser, mode))];
  }

  return capturing(root, rootMode);
}

function stepFor(inner: Part, mode: Mode): Step {
  if (wantsTree(mode)) return compile(inner, mode);
  const [source, replay] = withGroups(inner, mode);
  const expression = new RegExp(source, "y");
  const build = compile(replay, mode);
  return (input, position, state) => {
    if (input.length - position > MAX_TEXT_AHEAD) return compile(inner, mode)(input, position, state);
    expression.lastIndex = position;
    const groups = expression.exec(input);
    if (!groups) return -1;
    // A repetition that is read again may hold another `fuse`.
    const outer = state.groups;
    state.groups = groups;
    const end = build(input, position, state);
    state.groups = outer;
    return end;
  };
}

/**
 * Reads as `inner` does, with its values, spans and findings, in one pass of a native regular expression.
 * Throws a `RangeError` unless `inner` is regular: it can have no `lazy`, `chain`, `filter` or `inspect`.
 */
export function fuse<T>(inner: Parser<T>): Parser<T> {
  const fused = new Parser<T>({ kind: Kind.FUSE, inner, stepFor });
  patternOf(inner);
  return fused;
}
