const { floor, max, min } = Math;

const DIGITS = "abcdefghijklmnopqrstuvwxyz0123456789";

/** RFC 3492 6.2, in lower case. `URL` only encodes. Damaged input gives text that does not encode back to it. */
export function decodePunycode(encoded: string): string {
  let at = encoded.lastIndexOf("-") + 1;
  const output = encoded.slice(0, max(at - 1, 0)).split("");
  let codePoint = 128;
  let index = 0;
  let bias = 72;
  while (at < encoded.length) {
    const before = index;
    for (let weight = 1, k = 36; ; k += 36) {
      const digit = DIGITS.indexOf(encoded[at++] ?? "?");
      if (digit < 0) return "";
      const threshold = min(max(k - bias, 1), 26);
      index += digit * weight;
      if (digit < threshold) break;
      weight *= 36 - threshold;
    }
    const length = output.length + 1;
    let delta = floor((index - before) / (before ? 2 : 700));
    delta += floor(delta / length);
    for (bias = 0; delta > 455; bias += 36) delta = floor(delta / 35);
    bias += floor((36 * delta) / (delta + 38));
    codePoint += floor(index / length);
    if (!(codePoint <= 0x10ffff)) return "";
    index %= length;
    output.splice(index++, 0, String.fromCodePoint(codePoint));
  }
  return output.join("");
}
