import { expect, test } from "vitest";
import { RECORD_TYPES, readMx, readReply, writeQuery } from "./packet.js";

const { MX, A } = RECORD_TYPES;
const QUESTION = [0xc0, 12];

function reply(flags, ...answers) {
  const bytes = [...writeQuery(7, "a.test", MX)];
  bytes.splice(2, 2, flags >> 8, flags & 255);
  bytes[7] = answers.length;
  for (const [type, data] of answers)
    bytes.push(...QUESTION, 0, type, 0, 1, 0, 0, 0, 0, 0, data.length, ...data);
  return Uint8Array.from(bytes);
}

function hostsIn(bytes) {
  const { packet, records } = readReply(bytes, 7, "a.test", MX);
  return records.map((at) => readMx(packet, at));
}

test("names are read through pointers, odd bytes are escaped, and other types are skipped", () => {
  const bytes = reply(
    0x8180,
    [5, QUESTION],
    [MX, [1, 0, 1, 109, ...QUESTION]],
    [MX, [0, 0, 2, 46, 10, 0]],
    [MX, [0, 0, 0]],
  );
  expect(hostsIn(bytes)).toEqual([
    { exchange: "m.a.test", priority: 256 },
    { exchange: "\\.\\010", priority: 0 },
    { exchange: "", priority: 0 },
  ]);
});

test("a truncated reply and a server failure settle nothing", () => {
  for (const flags of [0x8380, 0x8182]) expect(readReply(reply(flags), 7, "a.test", MX)).toBeUndefined();
});

test("a reply to another query, or no reply at all, is refused", () => {
  for (const query of [
    [8, "a.test", MX],
    [7, "b.test", MX],
    [7, "a.test", A],
  ]) {
    expect(() => readReply(reply(0x8180), ...query)).toThrow("no reply");
  }
  expect(() => hostsIn(reply(0x0100))).toThrow("no reply");
});

test("a reply that is cut anywhere, or whose name points to itself, is refused", () => {
  const bytes = reply(0x8180, [MX, [0, 1, 1, 109, ...QUESTION]]);
  for (let length = 0; length < bytes.length; length++) {
    expect(() => hostsIn(bytes.subarray(0, length))).toThrow(RangeError);
  }
  bytes[bytes.length - 1] = bytes.length - 2;
  expect(() => hostsIn(bytes)).toThrow("never ends");
});
