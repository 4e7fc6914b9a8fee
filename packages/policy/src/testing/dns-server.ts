// A small DNS server on loopback (RFC 1035 4.1), so that tests use the real `node:dns` and no network.
import { createSocket } from "node:dgram";
import { once } from "node:events";

export type RecordType = "MX" | "A" | "AAAA";

/** What a name has. A name without an entry does not exist. */
export interface Entry {
  readonly mx?: readonly (readonly [preference: number, host: string])[];
  readonly a?: boolean;
  readonly aaaa?: boolean;
  /** Makes the name an alias of another entry. */
  readonly cname?: string;
  /** How many milliseconds each reply takes. */
  readonly delay?: number;
  /** Goes wrong for some queries. `count` is 1 for the first query of its name and type. */
  readonly fault?: (type: RecordType, count: number) => Fault | undefined;
}

type Fault = "silence" | "SERVFAIL" | "REFUSED" | "NXDOMAIN";

export interface DnsServer {
  /** For the option `servers`. */
  readonly address: string;
  /** Each query so far, such as `MX mail.test`. */
  readonly queries: string[];
  close(): void;
}

const TYPES: Record<number, RecordType> = { 1: "A", 15: "MX", 28: "AAAA" };
const CNAME = 5;
const CODES = { NOERROR: 0, SERVFAIL: 2, NXDOMAIN: 3, REFUSED: 5 };
const HEADER_LENGTH = 12;

const short = (value: number): number[] => [value >> 8, value & 255];

const encodeName = (name: string): number[] => [
  ...name.split(".").flatMap((label) => (label ? [label.length, ...new TextEncoder().encode(label)] : [])),
  0,
];

function record(name: string, type: number, data: number[]): number[] {
  const classAndLifetime = [0, 1, 0, 0, 0, 0];
  return [...encodeName(name), ...short(type), ...classAndLifetime, ...short(data.length), ...data];
}

function readQuestion(packet: Uint8Array): { name: string; type: number; end: number } {
  const labels: string[] = [];
  let at = HEADER_LENGTH;
  for (let length = packet[at++]; length; length = packet[at++]) {
    labels.push(new TextDecoder().decode(packet.subarray(at, (at += length))));
  }
  return { name: labels.join("."), type: packet[at + 1] as number, end: at + 4 };
}

function answersFor(zone: Map<string, Entry>, name: string, type: number): number[][] {
  const { mx = [], a, aaaa, cname } = zone.get(name) ?? {};
  if (cname) return [record(name, CNAME, encodeName(cname)), ...answersFor(zone, cname, type)];
  const data = {
    MX: mx.map(([preference, host]) => [...short(preference), ...encodeName(host)]),
    A: a ? [[192, 0, 2, 1]] : [],
    AAAA: aaaa ? [[0x20, 1, 0x0d, 0xb8, ...new Array(11).fill(0), 1]] : [],
  };
  return data[TYPES[type] as RecordType].map((each) => record(name, type, each));
}

export async function startDnsServer(entries: Record<string, Entry>): Promise<DnsServer> {
  const zone = new Map(Object.entries(entries));
  const queries: string[] = [];
  const socket = createSocket("udp4");
  const timers: ReturnType<typeof setTimeout>[] = [];
  socket.on("message", (packet, sender) => {
    const { name, type, end } = readQuestion(packet);
    const query = `${TYPES[type]} ${name}`;
    queries.push(query);
    const count = queries.filter((each) => each === query).length;
    const fault = zone.get(name)?.fault?.(TYPES[type] as RecordType, count);
    if (fault === "silence") return;
    const code = fault ?? (zone.has(name) ? "NOERROR" : "NXDOMAIN");
    const answers = code === "NOERROR" ? answersFor(zone, name, type) : [];
    const header = [...packet.subarray(0, 2), 0x81, 0x80 | CODES[code], 0, 1, 0, answers.length, 0, 0, 0, 0];
    const reply = [...header, ...packet.subarray(HEADER_LENGTH, end), ...answers.flat()];
    const send = (): void => socket.send(Uint8Array.from(reply), sender.port, sender.address);
    const delay = zone.get(name)?.delay;
    if (delay) timers.push(setTimeout(send, delay));
    else send();
  });
  socket.bind(0, "127.0.0.1");
  await once(socket, "listening");
  function close(): void {
    timers.forEach(clearTimeout);
    socket.close();
  }
  return { address: `127.0.0.1:${socket.address().port}`, queries, close };
}
