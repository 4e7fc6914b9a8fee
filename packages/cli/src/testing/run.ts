// Runs the command in this process.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable, Writable } from "node:stream";
import { onTestFinished } from "vitest";
import { main } from "../main.js";
import type { Host } from "../terminal/command.js";

/** What surrounds a run. */
export interface Setting {
  /** Without it, standard input is a terminal. */
  readonly stdin?: string | Uint8Array | AsyncIterable<Buffer>;
  readonly chunkSize?: number;
  /** Makes both outputs terminals of this width. */
  readonly columns?: number;
  readonly env?: Host["env"];
  /** The code of the error that writing to standard output gives. */
  readonly writeError?: string;
}

/** What a run gave. */
export interface Outcome {
  readonly status: number;
  readonly stdout: string;
  readonly bytes: Buffer;
  readonly stderr: string;
}

function* pieces(bytes: Buffer, size: number): Generator<Buffer> {
  for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size);
}

/** Runs `dotatom` with `args`. */
export async function dotatom(args: string[], setting: Setting = {}): Promise<Outcome> {
  const { stdin = "", chunkSize = 65536, columns, env = {}, writeError } = setting;
  const sink = (chunks: Buffer[], code?: string): Host["stdout"] => {
    const stream = new Writable({
      write(chunk, _, done) {
        chunks.push(chunk);
        done(code ? Object.assign(new Error(code), { code }) : undefined);
      },
    });
    return Object.assign(stream, { isTTY: !!columns, columns });
  };
  const isWhole = typeof stdin === "string" || stdin instanceof Uint8Array;
  const input = Readable.from(isWhole ? pieces(Buffer.from(stdin), chunkSize) : stdin);
  const out: Buffer[] = [];
  const err: Buffer[] = [];
  const status = await main(args, {
    stdin: Object.assign(input, { isTTY: setting.stdin === undefined }),
    stdout: sink(out, writeError),
    stderr: sink(err),
    env,
  });
  const bytes = Buffer.concat(out);
  return { status, stdout: bytes.toString(), bytes, stderr: Buffer.concat(err).toString() };
}

/** Writes a file that lasts as long as the test, and gives its path. */
export function scratchFile(name: string, content: string | Uint8Array): string {
  const folder = mkdtempSync(join(tmpdir(), "dotatom-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}
