// Adds capture groups to the expression of a regular parser, and makes its value and findings from them.
// Each group costs a string at every match, so a part gets one only if its text or its length is wanted.
import { isFinding } from "../parser/finding.js";
import * as Kind from "../parser/kind.js";
import type { Parser } from "../parser/parser.js";
import type { State } from "../parser/state.js";
import { compile } from "./compile.js";
import type { Mode } from "./mode.js";
import { wantsValue, withoutValue } from "./mode.js";
import { choiceSource, patternOf } from "./pattern.js";

type Part = Parser<unknown>;
type Groups = RegExpExecArray;

/** Records a part's findings and gives its value. A number stands for the text of that group. */
export type Reader = number | ((groups: Groups, state: State) => unknown);

/** The groups that lie, end to end, between the start of the match and some point in it. */
type Place = readonly number[];

export interface Capturing {
  readonly source: string;
  /** There is none if the part has no findings, and its value is not wanted. */
  readonly reader?: Reader | undefined;
  /** A group that takes part in a match just when this part does. */
  readonly witness?: number | undefined;
}

export const read = (reader: Reader | undefined, groups: Groups, state: State): unknown =>
  typeof reader === "number" ? groups[reader] : reader?.(groups, state);

function positionOf(place: Place, groups: Groups): number {
  let position = groups.index;
  for (let index = 0; index < place.length; index++)
    position += (groups[place[index] as number] as string).length;
  return position;
}

const modeOfPart = (index: number, pick: number | undefined, mode: Mode): Mode =>
  (pick ?? index) === index ? mode : withoutValue(mode);

/** Whether reading `parser` needs to know where it starts. */
function needsPlace(parser: Part, mode: Mode): boolean {
  const it = parser.description;
  if (patternOf(parser).hasFlags) return true;
  if (!wantsValue(mode)) return false;
  switch (it.kind) {
    case Kind.SEQ:
      return it.parts.some((part, index) => needsPlace(part, modeOfPart(index, it.pick, mode)));
    case Kind.ALT:
      return it.parts.some((part) => needsPlace(part, mode));
    case Kind.MAP:
      return it.withSpan || needsPlace(it.inner, mode);
    case Kind.RECORD:
    case Kind.DESC:
    case Kind.FUSE:
      return needsPlace(it.inner, mode);
  }
  return it.kind === Kind.REPEAT || it.kind === Kind.SEPARATED;
}

function sequenceReader(
  readers: (Reader | undefined)[],
  pick: number | undefined,
  mode: Mode,
): Reader | undefined {
  const busy = readers.filter((reader) => reader !== undefined);
  const collects = wantsValue(mode) && pick === undefined;
  if (!collects && busy.length < 2) return busy[0];
  return (groups, state) => {
    const values = new Array(readers.length);
    for (let index = 0; index < readers.length; index++) values[index] = read(readers[index], groups, state);
    return pick === undefined ? values : values[pick];
  };
}

/** The expression for `root`, which must be regular, and the reader of its groups. */
export function withCaptures(root: Part, rootMode: Mode): Capturing {
  let groupCount = 0;

  /** Hands `fill` a group that holds just this part: `whole` if there is one already, and else a new one. */
  function inGroup(whole: number | undefined, fill: (group: number) => Capturing): Capturing {
    if (whole !== undefined) return fill(whole);
    const group = ++groupCount;
    const { source, reader } = fill(group);
    return { source: `(${source})`, reader, witness: group };
  }

  function sequence(parts: readonly Part[], pick: number | undefined, mode: Mode, start: Place): Capturing {
    const lastPlaced = parts
      .map((part, index) => needsPlace(part, modeOfPart(index, pick, mode)))
      .lastIndexOf(true);
    let place = start;
    const all = parts.map((part, index) => {
      const [partMode, from] = [modeOfPart(index, pick, mode), place];
      if (index >= lastPlaced) return capturing(part, partMode, from);
      return inGroup(undefined, (group) => {
        place = [...from, group];
        return capturing(part, partMode, from, group);
      });
    });
    return {
      source: all.map(({ source }) => source).join(""),
      reader: sequenceReader(
        all.map(({ reader }) => reader),
        pick,
        mode,
      ),
      witness: all.find(({ witness }) => witness !== undefined)?.witness,
    };
  }

  function choice(parts: readonly Part[], mode: Mode, start: Place, whole: number | undefined): Capturing {
    const witnesses: number[] = [];
    const readers: (Reader | undefined)[] = [];
    const sources = parts.map((part, index) => {
      const { source, reader, witness } = capturing(part, mode, start, whole);
      readers.push(reader);
      // The last branch is the one that is left. Any other that has no group gets an empty one.
      if (index === parts.length - 1) return source;
      witnesses.push(witness ?? ++groupCount);
      return witness === undefined ? `${source}()` : source;
    });
    return {
      source: choiceSource(parts, sources),
      reader(groups, state) {
        let taken = 0;
        while (taken < witnesses.length && groups[witnesses[taken] as number] === undefined) taken++;
        return read(readers[taken], groups, state);
      },
    };
  }

  /** For a part that makes something of its inner value and its span. */
  const spanning = (
    inner: Part,
    mode: Mode,
    place: Place,
    whole: number | undefined,
    finish: (value: never, start: number, end: number, input: string, state: State) => unknown,
  ): Capturing =>
    inGroup(whole, (group) => {
      const { reader, ...rest } = capturing(inner, mode, place, group);
      return {
        ...rest,
        reader(groups, state) {
          const start = positionOf(place, groups);
          const end = start + (groups[group] as string).length;
          return finish(read(reader, groups, state) as never, start, end, groups.input, state);
        },
      };
    });

  function capturing(parser: Part, mode: Mode, place: Place, whole?: number): Capturing {
    const it = parser.description;
    const { source, hasFlags } = patternOf(parser);
    if (!hasFlags && !wantsValue(mode)) return { source };
    switch (it.kind) {
      case Kind.LITERAL:
        return { source, reader: () => it.value };
      case Kind.LOOK:
        return { source, reader: () => (it.negated ? null : "") };
      case Kind.CLASS:
      case Kind.OPAQUE:
        return inGroup(whole, (group) => ({ source, reader: group }));
      case Kind.SEQ:
        return sequence(it.parts, it.pick, mode, place);
      case Kind.ALT:
        return choice(it.parts, mode, place, whole);
      case Kind.TEXT:
        if (!wantsValue(mode)) return capturing(it.inner, mode, place, whole);
        return inGroup(whole, (group) => {
          const inner = capturing(it.inner, withoutValue(mode), place, group);
          return { ...inner, reader: sequenceReader([inner.reader, group], 1, mode) };
        });
      case Kind.MAP: {
        if (!wantsValue(mode)) return capturing(it.inner, mode, place, whole);
        const { transform } = it;
        if (it.withSpan) {
          return spanning(it.inner, mode, place, whole, (value, start, end, input) =>
            transform(value, start, end, input),
          );
        }
        const { reader, ...rest } = capturing(it.inner, mode, place, whole);
        const map = transform as (value: unknown) => unknown;
        return { ...rest, reader: (groups, state) => map(read(reader, groups, state)) };
      }
      case Kind.RECORD:
        if (!isFinding(it)) return capturing(it.inner, mode, place, whole);
        return spanning(it.inner, mode, place, whole, (value, start, end, _, state) => {
          state.log[state.count++] = { code: it.code, tier: it.tier, start, end };
          return value;
        });
      case Kind.DESC:
      case Kind.FUSE:
        return capturing(it.inner, mode, place, whole);
    }
    // A group keeps only the last round of a repetition, so that is read again.
    const step = compile(parser, mode);
    return {
      source,
      reader(groups, state) {
        step(groups.input, positionOf(place, groups), state);
        return state.value;
      },
    };
  }

  return capturing(root, rootMode, [], 0);
}
