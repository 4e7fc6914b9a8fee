import type { Shared } from "./share.js";

/** What the page needs of each tab. */
export interface Tab {
  /** Shows the results for the tab's input. */
  readonly open: () => void;
  /** The input, for a link. */
  readonly share: () => Shared;
  /** Takes the input from a link, before `open`. It ignores a value that it does not know. */
  readonly restore: (shared: Partial<Shared>) => void;
}
