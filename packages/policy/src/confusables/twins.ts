// The ASCII character that another one is taken for.

/** Cyrillic and Greek letters, under the Latin letter that they look like. */
const LETTERS: Readonly<Record<string, string>> = {
  a: "аα",
  c: "сϲ",
  d: "ԁ",
  e: "еҽ",
  g: "ԍ",
  h: "һ",
  i: "іι",
  j: "јϳ",
  k: "κ",
  l: "ӏ",
  o: "оο",
  p: "рρ",
  q: "ԛ",
  r: "г",
  s: "ѕ",
  u: "υ",
  v: "ѵν",
  w: "ԝѡ",
  x: "хχ",
  y: "уүγ",
};

const SIGNS: Readonly<Record<string, string>> = {
  "'": "‘’‚‛′´ʹʼʽˈꞌ",
  "-": "‐‑‒–—―−⁃ー",
  ".": "。｡․",
};

const twinIn = (table: Readonly<Record<string, string>>, character: string): string | undefined =>
  Object.keys(table).find((twin) => table[twin]?.includes(character));

/** Whether every character of `word` is ASCII, or a Cyrillic or Greek letter that looks like a Latin one. */
export const readsAsLatin = (word: string): boolean =>
  [...word.toLowerCase()].every((character) => character < "\x80" || twinIn(LETTERS, character));

/** The ASCII that `character` looks like, if there is any. */
export function twinOf(character: string): string | undefined {
  const plain = character.normalize("NFKC");
  if (plain === character && character < "\x80") return;
  return twinIn(SIGNS, character) ?? twinIn(LETTERS, character) ?? plain.match(/^[!-~]+$/)?.[0];
}
