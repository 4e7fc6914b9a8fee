// Copied into a project that has `dotatom` installed.
import * as policy from "dotatom";
import * as codecs from "dotatom/codecs";
import * as core from "dotatom/core";
import * as grammar from "dotatom/grammar";
import * as headers from "dotatom/headers";
import { jobs, streamJob } from "./jobs.js";

export async function test() {
  for (const [name, module] of Object.entries({ core, codecs, grammar, policy, headers })) {
    await jobs[name](module);
  }
  await streamJob(codecs);
  console.log("All jobs ran.");
}
