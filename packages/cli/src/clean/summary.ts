// What `clean` tells the user on standard error.
import { tidyAddress } from "@dotatom/policy/tidy";
import { Tally } from "../judging/tally.js";
import { looksLikeAddress } from "../list-file/clues.js";
import type { Layout } from "../list-file/layout.js";
import type { ListRow } from "../list-file/read-list.js";
import { severalIn } from "../list-file/split-cell.js";
import type { Note } from "../terminal/command.js";
import { firstFew } from "../terminal/command.js";
import { counted, grouped, quote } from "../terminal/escape.js";
import type { CleanedRow, Fate, Remark } from "./clean-row.js";

const actions = {
  dropped: "Dropped",
  removed: "Removed from rows that stay",
  changed: "Changed",
  kept: "Kept with a warning",
};

const NAMES_HINT = "To keep rows such as Kim Lee <kim@example.com>, add --allow-display-name.\n";
const TIDY_HINT = "To mend addresses such as <kim@example.com> or mailto:kim@example.com, add --tidy.\n";

/** Counts what becomes of the rows, and notes at once what may need the user's hand. */
export class Summary {
  readonly #rows: Record<Fate, number> = {
    top: 0,
    blank: 0,
    unchanged: 0,
    changed: 0,
    invalid: 0,
    duplicate: 0,
    "repeated-header": 0,
  };
  readonly #reasons = { dropped: new Tally(), removed: new Tally(), changed: new Tally(), kept: new Tally() };
  readonly #columns: readonly number[];
  readonly #isTidying: boolean;
  readonly #hints = new Set<string>();
  readonly #noteTypo: Note;
  readonly #noteFormula: Note;
  readonly #noteOtherAddress: Note;

  constructor({ columns }: Layout, isTidying: boolean, note: Note) {
    const more = "Further such rows are named only by --report.";
    this.#columns = columns;
    this.#isTidying = isTidying;
    this.#noteTypo = firstFew(note, more);
    this.#noteFormula = firstFew(note, more);
    this.#noteOtherAddress = firstFew(note, more);
  }

  get kept(): number {
    return this.#rows.unchanged + this.#rows.changed;
  }

  get dropped(): number {
    return this.#rows.invalid + this.#rows.duplicate + this.#rows["repeated-header"];
  }

  add(row: ListRow, { fate, remarks }: CleanedRow): void {
    this.#rows[fate]++;
    for (const remark of remarks) this.#addRemark(row, remark);
    // Each dropped row counts once, however many addresses and faults it has.
    if (remarks[0]?.action === "dropped") {
      this.#reasons.dropped.add(fate === "invalid" ? (remarks[0].reasons[0] as string) : fate);
    }
    if (fate === "invalid" || fate === "duplicate") this.#lookForOtherAddress(row);
  }

  #addRemark(
    { line, kind }: ListRow,
    { action, reasons, input, column = -1, output = "", suggestion }: Remark,
  ): void {
    if (action === "removed") this.#reasons.removed.add(reasons[0] as string);
    else if (action !== "dropped") for (const reason of reasons) this.#reasons[action].add(reason);
    if ((action === "dropped" || action === "removed") && reasons[0] !== "duplicate") {
      if (!this.#isTidying && tidyAddress(input) !== input) this.#hints.add(TIDY_HINT);
      else if (reasons.includes("display-name")) this.#hints.add(NAMES_HINT);
    }
    if (suggestion) this.#noteTypo(`Line ${line}: ${quote(input)} may be a typo for ${quote(suggestion)}.`);
    if (reasons[0] === "formula" && kind === "data" && this.#columns.includes(column)) {
      this.#noteFormula(
        `Line ${line}: ${quote(input)} would run as a formula, and is written as ${quote(output)}. To send mail to it, use --verbatim.`,
      );
    }
  }

  #lookForOtherAddress({ line, cells, entries }: ListRow): void {
    const own = new Set(entries.map(({ input }) => input.toLowerCase()));
    for (const [column, cell] of cells.entries()) {
      if (this.#columns.includes(column)) continue;
      const texts = severalIn(cell)?.map(({ text }) => text) ?? [cell.trim()];
      const address = texts.find((text) => looksLikeAddress(text) && !own.has(text.toLowerCase()));
      if (!address) continue;
      this.#noteOtherAddress(
        `Line ${line} is dropped, though it has ${quote(address)} in column ${column + 1}. To keep such rows, add that column to --column.`,
      );
      return;
    }
  }

  /** One sentence whose counts add up to the rows below the header, then the reasons for each action. */
  toString(): string {
    const { blank, unchanged, changed, invalid, duplicate, "repeated-header": headers } = this.#rows;
    const parts = [
      `${grouped(unchanged)} kept${changed ? " unchanged" : ""}`,
      changed && `${grouped(changed)} kept with changes`,
      `${grouped(invalid)} invalid`,
      counted(duplicate, "duplicate"),
      headers && counted(headers, "repeated header"),
      blank && `${grouped(blank)} empty`,
    ];
    const reasons = Object.entries(actions).map(([action, heading]) => {
      const lines = String(this.#reasons[action as Remark["action"]]);
      return lines && `${heading}:\n${lines}`;
    });
    const total = counted(this.kept + this.dropped + blank, "row");
    return `Read ${total}: ${parts.filter(Boolean).join(", ")}.\n${reasons.join("")}${[...this.#hints].join("")}`;
  }
}
