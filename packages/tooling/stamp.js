import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

/** Runs `work` unless `stampFile` shows that it last ran on the same `inputs`. */
export async function unlessCurrent(stampFile, inputs, work) {
  const hash = createHash("sha1");
  for (const input of inputs) hash.update(input).update(readFileSync(input));
  const digest = hash.digest("hex");
  if (existsSync(stampFile) && readFileSync(stampFile, "utf8") === digest) return;
  await work();
  writeFileSync(stampFile, digest);
}
