import { onAbort } from "./on-abort.js";

interface Job<Value> {
  readonly result: Promise<Value>;
  readonly controller: AbortController;
  waiting: number;
}

/**
 * Lets callers that ask about one key at the same time share one run of `work`. A caller's abort ends its
 * own wait only. The signal that `work` gets is aborted once nobody waits.
 */
export function shared<Value>(
  work: (key: string, signal: AbortSignal) => Promise<Value>,
): (key: string, signal?: AbortSignal) => Promise<Value> {
  const jobs = new Map<string, Job<Value>>();

  function start(key: string): Job<Value> {
    const controller = new AbortController();
    const job = { result: work(key, controller.signal), controller, waiting: 0 };
    jobs.set(key, job);
    return job;
  }

  return (key, signal) => {
    const job = jobs.get(key) ?? start(key);
    job.waiting++;
    let stopWatching: (() => void) | undefined;
    return new Promise<Value>((resolve, reject) => {
      if (signal) stopWatching = onAbort(signal, () => reject(signal.reason));
      job.result.then(resolve, reject);
    }).finally(() => {
      stopWatching?.();
      if (--job.waiting) return;
      jobs.delete(key);
      job.controller.abort();
    });
  };
}
