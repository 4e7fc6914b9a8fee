import type { Excerpt } from "@dotatom/core/internal";
import { excerpt as excerptBy } from "@dotatom/core/internal";
import { eastAsianWidth } from "get-east-asian-width";

const columnsOf = (character: string): number => eastAsianWidth(character.codePointAt(0) as number);

/** Shows as much of `text` as fits in `room` columns of a terminal, always with the start of the span. */
export const excerpt = (text: string, start: number, end: number, room: number): Excerpt =>
  excerptBy(text, start, end, room, columnsOf);
