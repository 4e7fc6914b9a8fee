/** Whether `byte` is a space or a tab. */
export const isBlank = (byte: number | undefined): boolean => byte === 32 || byte === 9;

/** Whether `byte` may stand for itself inside a line (RFC 2045 section 6.7, rules 2 and 3). */
export const isLiteral = (byte: number): boolean => (byte > 31 ? byte < 127 && byte !== 61 : byte === 9);

/** The length of the LF or CRLF at `index`, or 0. */
export const lineBreakAt = (bytes: Uint8Array, index: number): number =>
  bytes[index] === 10 ? 1 : bytes[index] === 13 && bytes[index + 1] === 10 ? 2 : 0;

/** A view for reading and writing four bytes at a time. */
export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/**
 * Copies printable ASCII other than "=" and returns how much. It works on four bytes at a time, which is
 * several times as fast as one, so both arrays must go on for three bytes after `end`.
 */
export function copyLiterals(
  source: DataView,
  start: number,
  end: number,
  target: DataView,
  offset: number,
): number {
  let index = start;
  // "| 0" spares the engine its checks for overflow, which cost a quarter of the time.
  for (const shift = offset - start; index < end; index = (index + 4) | 0) {
    const four = source.getInt32(index, true);
    target.setInt32((index + shift) | 0, four, true);
    // Sets the top bit of the first byte that is below 20, above 7E or equal to 3D, and of none before it.
    const stops =
      ((four - 0x20202020) | (four + 0x01010101) | ((four ^ 0x3d3d3d3d) - 0x01010101)) & 0x80808080;
    if (stops) {
      index += (31 - Math.clz32(stops & -stops)) >> 3;
      break;
    }
  }
  return end > start ? Math.min(index, end) - start : 0;
}
