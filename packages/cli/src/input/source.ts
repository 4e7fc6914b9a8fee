import { open } from "node:fs/promises";
import type { Host } from "../terminal/command.js";
import { CommandError, messageOf, UsageError } from "../terminal/command.js";
import { quote } from "../terminal/escape.js";

/** A file or standard input, to be read once. */
export interface Source {
  readonly name: string;
  /** In bytes. A pipe has none. */
  readonly size: number | undefined;
  readonly chunks: AsyncIterable<Buffer>;
  bytesRead: number;
}

const reasons = new Map([
  ["ENOENT", "there is no such file"],
  ["ENOTDIR", "there is no such file"],
  ["EISDIR", "it is a directory"],
  ["EACCES", "permission is denied"],
  ["ENAMETOOLONG", "the name is too long"],
]);

/** Opens the file at `path`, or standard input for `-` or no path. `advice` ends the message if there is none. */
export async function openSource(path: string | undefined, host: Host, advice = ""): Promise<Source> {
  if (path === undefined && host.stdin.isTTY) throw new UsageError("Name a file, or pipe the input in.");
  const isFile = path !== undefined && path !== "-";
  const name = isFile ? quote(path, 300) : "standard input";
  const fail = (error: unknown): never => {
    const { code = "" } = error as NodeJS.ErrnoException;
    const reason = reasons.get(code) ?? messageOf(error);
    throw new CommandError(`Cannot read ${name}: ${reason}.${code === "EISDIR" ? "" : advice}`);
  };
  const file = isFile ? await open(path).catch(fail) : undefined;

  async function* read(): AsyncGenerator<Buffer> {
    try {
      for await (const chunk of file?.createReadStream() ?? host.stdin) {
        source.bytesRead += chunk.length;
        yield chunk;
      }
    } catch (error) {
      fail(error);
    }
  }
  const source = { name, size: (await file?.stat())?.size || undefined, chunks: read(), bytesRead: 0 };
  return source;
}

/** The first items of a stream, up to where `isEnough`, and the whole stream again. */
export async function peek<Item>(
  items: AsyncIterable<Item>,
  isEnough: (item: Item) => boolean,
): Promise<[first: Item[], all: AsyncIterable<Item>]> {
  const iterator = items[Symbol.asyncIterator]();
  const first: Item[] = [];
  for (let next = await iterator.next(); !next.done; next = await iterator.next()) {
    first.push(next.value);
    if (isEnough(next.value)) break;
  }
  async function* all(): AsyncGenerator<Item> {
    try {
      yield* first;
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return [first, all()];
}
