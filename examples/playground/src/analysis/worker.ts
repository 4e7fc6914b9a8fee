// The library runs here, off the page's thread, so that a long input never holds up typing.
import { enableExtraCharsets } from "dotatom/codecs";
import { buildValidator } from "./build-validator.js";
import { convert } from "./convert.js";
import { inspect } from "./inspect.js";

enableExtraCharsets();

const jobs = { inspect, buildValidator, convert };

/** What the page can ask for. */
export type Jobs = typeof jobs;

addEventListener("message", ({ data: [job, request] }: MessageEvent<[keyof Jobs, never]>) => {
  postMessage(jobs[job](request));
});
