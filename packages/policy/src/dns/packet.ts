// The little of RFC 1035 4.1 that a query for MX, A or AAAA records needs.

export const RECORD_TYPES = { A: 1, MX: 15, AAAA: 28 } as const;

/** A reply that settles a query. `records` is where the data of each record of the asked type starts. */
export interface Reply {
  readonly exists: boolean;
  readonly packet: DataView;
  readonly records: readonly number[];
}

const HEADER_LENGTH = 12;
const IS_REPLY = 0x8000;
const IS_TRUNCATED = 0x0200;
const RECURSION_DESIRED = 0x0100;
const RESPONSE_CODE = 0x000f;
const NO_ERROR = 0;
const NAME_ERROR = 3;
const INTERNET = 1;
const POINTER = 0xc0;
const MAX_NAME_STEPS = 255;

const shorts = (...values: number[]): number[] => values.flatMap((value) => [value >> 8, value & 0xff]);

/** `name` is ASCII, with labels of 1 to 63 characters. */
export function writeQuery(id: number, name: string, type: number): Uint8Array {
  const labels = name
    .split(".")
    .flatMap((label) => [label.length, ...[...label].map((each) => each.charCodeAt(0))]);
  return Uint8Array.from([
    ...shorts(id, RECURSION_DESIRED, 1, 0, 0, 0),
    ...labels,
    0,
    ...shorts(type, INTERNET),
  ]);
}

/** As in a zone file (RFC 1035 5.1), so that no byte of a label passes for a dot or a control character. */
function labelCharacter(byte: number): string {
  const character = String.fromCharCode(byte);
  if (!/[!-~]/.test(character)) return `\\${String(byte).padStart(3, "0")}`;
  return /[.\\]/.test(character) ? `\\${character}` : character;
}

/** Follows the pointers of section 4.1.4. `end` is where the name stops in the place where it starts. */
function readName(packet: DataView, start: number): { name: string; end: number } {
  const labels: string[] = [];
  let end: number | undefined;
  for (let at = start, steps = 0; steps < MAX_NAME_STEPS; steps++) {
    const length = packet.getUint8(at);
    if (length === 0) return { name: labels.join("."), end: end ?? at + 1 };
    if (length >= POINTER) {
      end ??= at + 2;
      at = packet.getUint16(at) - (POINTER << 8);
    } else {
      labels.push(
        Array.from({ length }, (_, index) => labelCharacter(packet.getUint8(at + 1 + index))).join(""),
      );
      at += 1 + length;
    }
  }
  throw new RangeError("A name in the reply never ends.");
}

/** Gives `undefined` for a reply that settles nothing. It throws if `bytes` are damaged or answer another query. */
export function readReply(bytes: Uint8Array, id: number, name: string, type: number): Reply | undefined {
  const packet = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const flags = packet.getUint16(2);
  const question = readName(packet, HEADER_LENGTH);
  const isSameQuestion = question.name.toLowerCase() === name && packet.getUint16(question.end) === type;
  if (packet.getUint16(0) !== id || !(flags & IS_REPLY) || !isSameQuestion) {
    throw new RangeError("The packet is no reply to this query.");
  }
  const code = flags & RESPONSE_CODE;
  if (flags & IS_TRUNCATED || (code !== NO_ERROR && code !== NAME_ERROR)) return;

  const records: number[] = [];
  let at = question.end + 4;
  for (let left = packet.getUint16(6); left > 0; left--) {
    // After a record's name come its type, class, lifetime and the length of its data: 2, 2, 4 and 2 bytes.
    const fields = readName(packet, at).end;
    if (packet.getUint16(fields) === type) records.push(fields + 10);
    at = fields + 10 + packet.getUint16(fields + 8);
  }
  if (at > bytes.length) throw new RangeError("The reply ends inside a record.");
  return { exists: code === NO_ERROR, packet, records };
}

export const readMx = (packet: DataView, at: number): { exchange: string; priority: number } => ({
  exchange: readName(packet, at + 2).name,
  priority: packet.getUint16(at),
});
