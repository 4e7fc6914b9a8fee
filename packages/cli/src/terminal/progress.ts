import type { Context, Note } from "./command.js";
import type { Output } from "./output.js";

const FIRST_DELAY = 300;
const INTERVAL = 100;

/** One line on a terminal's standard error that is written over. It stays away from short runs. */
export class Progress {
  readonly #err: Output | undefined;
  #due = performance.now() + FIRST_DELAY;
  #isShown = false;

  /** Writes a note in place of the line. */
  readonly note: Note;

  constructor({ err, host }: Context) {
    // Writes keep their order, so there is no need to wait for these.
    this.note = (message) => void Promise.all([this.clear(), err.note(message)]);
    this.#err = err.isTerminal && host.env.TERM !== "dumb" ? err : undefined;
  }

  async show(text: string): Promise<void> {
    if (!this.#err || performance.now() < this.#due) return;
    this.#due = performance.now() + INTERVAL;
    this.#isShown = true;
    await this.#err.write(`\r${text.slice(0, this.#err.columns - 1)}\x1b[K`);
  }

  /** Makes way for other output. */
  async clear(): Promise<void> {
    if (!this.#isShown) return;
    this.#isShown = false;
    await this.#err?.write("\r\x1b[K");
  }
}
