import { onAbort } from "./on-abort.js";
import type { MailServers } from "./records.js";
import { answer } from "./records.js";

/** How many attempts there may be, and the milliseconds between two and for all. */
export interface Schedule {
  readonly tries: number;
  readonly interval: number;
  readonly timeout: number;
}

/**
 * Gives the first verdict of up to `tries` attempts, or `no-dns-answer` at the deadline or on an abort.
 * An attempt starts when an earlier one fails or has had its `interval`. Earlier ones go on, so
 * a slow server still has until the deadline.
 */
export function firstVerdict(
  attempt: (index: number) => Promise<MailServers>,
  { tries, interval, timeout }: Schedule,
  signal: AbortSignal,
): Promise<MailServers> {
  let deadline: ReturnType<typeof setTimeout> | undefined;
  let next: typeof deadline;
  let started = 0;
  let failed = 0;

  return new Promise<MailServers>((resolve, reject) => {
    function start(): void {
      clearTimeout(next);
      if (started === tries) return;
      next = setTimeout(start, interval);
      attempt(started++).then((found) => {
        if (found.status !== "no-dns-answer" || ++failed === tries) resolve(found);
        else start();
      }, reject);
    }

    const giveUp = (): void => resolve(answer("no-dns-answer"));
    onAbort(signal, giveUp);
    deadline = setTimeout(giveUp, timeout);
    start();
  }).finally(() => {
    // An attempt that fails from now on must not start another.
    started = tries;
    clearTimeout(next);
    clearTimeout(deadline);
  });
}
