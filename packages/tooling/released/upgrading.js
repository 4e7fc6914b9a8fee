import { marked } from "marked";

/** The kinds that lack a full row, with what changed and what to do, in the tables of the Markdown `page`. */
export function unlistedKinds(corrections, page) {
  const rows = marked.lexer(page).flatMap((token) => (token.type === "table" ? token.rows : []));
  const listed = rows
    .filter((row) => row.length >= 3 && row.every(({ text }) => text))
    .map(([{ text }]) => text);
  return corrections.map(({ kind }) => kind).filter((kind) => !listed.includes(kind));
}
