import { kindOfKey, parseField } from "./field-kinds.js";
import type { FieldLines } from "./lines.js";
import type { FieldReader } from "./own-readers.js";

/** How the values of one header are read. */
interface Settings {
  readonly readers: ReadonlyMap<string, FieldReader> | undefined;
  readonly commasInNames: boolean;
}

/** A `HeaderField`, which reads its value once, on first use. */
export class Field {
  readonly name: string;
  readonly kind: string;
  readonly raw: string;
  readonly start: number;
  readonly end: number;
  readonly #settings: Settings;
  #isRead = false;
  #value: unknown;

  constructor({ name, key, start, end }: FieldLines, raw: string, settings: Settings) {
    this.name = name;
    this.kind = settings.readers?.has(key) ? key : kindOfKey(key);
    this.raw = raw;
    this.start = start;
    this.end = end;
    this.#settings = settings;
  }

  get value(): unknown {
    if (!this.#isRead) {
      const reader = this.#settings.readers?.get(this.name.toLowerCase());
      this.#value = reader ? reader(this.raw) : parseField(this.name, this.raw, this.#settings);
      this.#isRead = true;
    }
    return this.#value;
  }
}
