import Parsimmon from "parsimmon";
import type { Automaton } from "../engine/automaton.js";
import { automaton, ROW } from "../engine/automaton.js";
import { END } from "../engine/prospects.js";
import type { Parsed } from "../engine/run.js";
import type { SyntaxTree } from "../engine/tree.js";
import { treeOf } from "../engine/tree.js";
import { isFinding } from "../parser/finding.js";
import type { Parser } from "../parser/parser.js";
import type { RunOptions } from "../parser/state.js";
import { referenceRunner } from "../parsimmon/convert.js";
import { applyAt, entriesOf } from "../parsimmon/reference.js";

/** What the reference engine makes of a text: what `tryParse` and `parseTree` must give too. */
export function referenceReader<T>(
  parser: Parser<T>,
  options?: RunOptions,
): (text: string) => { parsed: Parsed<T>; tree: SyntaxTree } | undefined {
  const whole = referenceRunner(parser, options).skip(Parsimmon.eof);
  return (text) => {
    const reply = applyAt(whole, text, 0);
    if (!reply.status) return;
    const log = entriesOf(reply.value);
    return { parsed: { value: reply.value.value as T, findings: log.filter(isFinding) }, tree: treeOf(log) };
  };
}

/** The table for `parser` with every cell filled, so that `exact` is its last word. */
export function tableOf(parser: Parser<unknown>): Automaton | undefined {
  const fused = automaton(parser, false);
  if (!fused) return;
  const rows = new Set([fused.firstRow]);
  for (const row of rows) {
    for (let column = 0; column < END; column++) {
      fused.fill(row, column);
      const next = fused.table[row + column] as number;
      if (next >= ROW) rows.add(next);
    }
  }
  return fused;
}
