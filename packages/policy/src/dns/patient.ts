// `node:dns` stops listening after five seconds, whatever its `timeout`, and Node 20 has no option to lift that.
// So under a longer deadline, a query that is slow is sent once more, from a socket that listens to the end.
import { randomInt } from "node:crypto";
import { isIPv6 } from "node:net";
import { onAbort } from "./on-abort.js";
import type { Reply } from "./packet.js";
import { RECORD_TYPES, readMx, readReply, writeQuery } from "./packet.js";
import type { MailResolver } from "./records.js";

/** How many milliseconds `node:dns` waits for one server at most. */
export const NODE_PATIENCE = 5000;

/** Most answers come within this many milliseconds, and so cost no second query. */
const HEAD_START = 200;

/** Reads the forms that `getServers` gives: `192.0.2.53`, `::1`, `192.0.2.53:5353` and `[::1]:5353`. */
function hostAndPort(server: string): [host: string, port: number] {
  const [, host = server, port = 53] = (!isIPv6(server) && /^\[?(.+?)\]?:(\d+)$/.exec(server)) || [];
  return [host, Number(port)];
}

/** The server's reply, or `undefined` if it settles nothing, the socket fails or `done` aborts. */
async function exchange(
  server: string,
  name: string,
  type: number,
  done: AbortSignal,
): Promise<Reply | undefined> {
  // Some runtimes have `node:dns` and no UDP.
  const { createSocket } = await import("node:dgram");
  if (done.aborted) return;
  const [host, port] = hostAndPort(server);
  const id = randomInt(2 ** 16);
  const socket = createSocket(isIPv6(host) ? "udp6" : "udp4");
  return new Promise<Reply | undefined>((resolve) => {
    onAbort(done, () => resolve(undefined));
    socket.on("error", () => resolve(undefined));
    socket.on("connect", () => socket.send(writeQuery(id, name, type)));
    socket.on("message", (bytes) => {
      try {
        resolve(readReply(bytes, id, name, type));
      } catch {
        // The real reply may still follow a stray packet.
      }
    });
    // A connected socket takes packets from that server alone.
    socket.connect(port, host);
  }).finally(() => socket.close());
}

/** Gives what `resolver` gives, or else an answer of `server` that comes too late for it. */
export function patientResolver(resolver: MailResolver, server: string, done: AbortSignal): MailResolver {
  function query<Item>(
    usual: Promise<readonly Item[]>,
    name: string,
    type: number,
    read: (packet: DataView, at: number) => Item,
  ): Promise<readonly Item[]> {
    return new Promise((resolve, reject) => {
      let second: Promise<void> | undefined;
      const timer = setTimeout(() => {
        second = exchange(server, name, type, done)
          .then((reply) => {
            if (reply?.exists) resolve(reply.records.map((at) => read(reply.packet, at)));
            else if (reply)
              reject(Object.assign(new Error(`${name} does not exist.`), { code: "ENOTFOUND" }));
          })
          // If the second query goes wrong, the outcome of the first stands.
          .catch(() => {});
      }, HEAD_START);
      usual
        .finally(() => clearTimeout(timer))
        .then(resolve, async (error: { code?: unknown }) => {
          if (error.code === "ETIMEOUT") await second;
          reject(error);
        });
    });
  }

  // Of A and AAAA records, only the number matters.
  const unread = (): unknown => undefined;
  return {
    resolveMx: (name) => query(resolver.resolveMx(name), name, RECORD_TYPES.MX, readMx),
    resolve4: (name) => query(resolver.resolve4(name), name, RECORD_TYPES.A, unread),
    resolve6: (name) => query(resolver.resolve6(name), name, RECORD_TYPES.AAAA, unread),
  };
}
