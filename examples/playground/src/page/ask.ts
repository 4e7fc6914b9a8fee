// The page's side of the worker. Only the latest question is answered.
import type { Jobs } from "../analysis/worker.js";
import { announce, byId } from "./dom.js";
import { dropLink } from "./share.js";

declare const WORKER_SOURCE: string;

interface Question {
  readonly message: unknown;
  readonly show: (answer: never) => void;
}

/** How long an outdated job may go on, in milliseconds, before its worker is replaced. */
const PATIENCE = 300;

const workerUrl = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
let worker: Worker | undefined;
let running: Question | undefined;
let latest: Question | undefined;
let deadline: number | undefined;

function finish(failure: string): void {
  running = undefined;
  byId("main").ariaBusy = "false";
  announce("failure", failure);
}

function startWorker(): Worker {
  const started = new Worker(workerUrl);
  const settle = (conclude: () => void): void => {
    if (started !== worker) return;
    if (running === latest) conclude();
    else runLatest();
  };
  started.addEventListener("message", ({ data }) =>
    settle(() => {
      latest?.show(data as never);
      finish("");
    }),
  );
  started.addEventListener("error", ({ message }) =>
    settle(() => {
      stopWorker();
      finish(`The results below are out of date. ${message ?? "The browser did not start the worker."}`);
    }),
  );
  return started;
}

function stopWorker(): void {
  worker?.terminate();
  worker = undefined;
}

function runLatest(): void {
  clearTimeout(deadline);
  deadline = undefined;
  running = latest;
  (worker ??= startWorker()).postMessage(running?.message);
}

/** Runs a job in the worker and shows its answer, unless another is asked for first. */
export function ask<Job extends keyof Jobs>(
  job: Job,
  request: Parameters<Jobs[Job]>[0],
  show: (answer: ReturnType<Jobs[Job]>) => void,
): void {
  dropLink();
  latest = { message: [job, request], show };
  byId("main").ariaBusy = "true";
  if (!running) {
    runLatest();
    return;
  }
  deadline ??= setTimeout(() => {
    stopWorker();
    runLatest();
  }, PATIENCE);
}
