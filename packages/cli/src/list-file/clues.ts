// What a cell looks like. These only locate the addresses in a file; the validator alone judges them.

const BARE = /^(?:"[^"]*"|[^\s@,;|:/"]+)@(?:[^\s@,;|/."]*\.[^\s@,;|/"]*|\[[^\s\]]+\])$/;
const NAMED = /^(?:"[^"]*" *|[^\t@;|<"]*)<[^\s@<>]+@[^\s@<>]+>$/;

/** Whether a text holds an "@", or the full-width one of East Asian keyboards. */
export const hasAt = (text = ""): boolean => text.includes("@") || text.includes("＠");

/** Whether a text is like `ann.example.com`: an address with something else in place of its "@". */
export const looksLikeLostAt = (text: string): boolean => /^[^\s@/:]+\.[a-z]{2,}$/.test(text);

/** Whether a cell is meant as one address, valid or not. A handle, a URL or a sentence is not. */
export const looksLikeAddress = (cell = ""): boolean =>
  cell.length < 400 && (BARE.test(cell.trim()) || NAMED.test(cell.trim()));

const MAIL =
  "(?:e ?)?mails?|(?:e ?)?mail ?(?:addr|adres|osoite|cim|id)\\p{L}*|courriels?|mel|de messagerie|correos?(?: electronico)?|" +
  "e ?post(?:a|adress?e?)?|sahkoposti|posta elettronica|(?:электронная |эл )?почта|емеил|" +
  "メール(?:アト ?レス)?|eメール|(?:电子|電子)?(?:邮箱|郵箱|邮件|郵件)(?:地址)?|이메일";
const ADDRESS = "add?ress?e?[sn]?|direccion(?: de)?|indirizzo|endereco(?: de)?|адрес";
const plain = (text: string): string => text.normalize("NFKD").replace(/\p{M}/gu, "").normalize();

const EXACT = new RegExp(`^(?:(?:${ADDRESS}) )?(?:${MAIL})(?: (?:${ADDRESS}|value))?$`, "u");
const PARTIAL = new RegExp(`(?:^| )(?:${MAIL})(?: |$)|emails?$`, "u");
const VAGUE = new RegExp(
  `^(?:${ADDRESS}|(?:contact|recipient|subscriber|member|user|customer)s?|to|from|login)$`,
);
const PLACEHOLDER =
  /(?:^| )(?:no|not|non|none|null|nil|n a|na|tbd|bad|broken|invalid|missing|unknown|without|wrong)(?: |$)|^(?:not?|invalid|bad)\p{L}*(?:mail|address)$/u;

const wordsOf = (cell: string): string =>
  plain(cell)
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .replace(/[^\p{L}]+/gu, " ")
    .trim();

/** Whether a cell is what people type in place of an address, or an address that has lost its "@". */
export const looksLikeFailedAddress = (cell: string): boolean =>
  cell.length > 200 ||
  cell.includes("@") ||
  (/\w\.[a-z]{2,}\s*$/i.test(cell) && !/\.e?mail\s*$/i.test(cell)) ||
  PLACEHOLDER.test(wordsOf(cell));

/** Whether a heading marks its column as the first among others, as "Primary e-mail" does. */
export const saysPrimary = (heading: string): boolean =>
  /(?:^| )(?:primary|main)(?: |$)/.test(wordsOf(heading));

/** How clearly a heading says "e-mail address". */
export const Heading = { none: 0, vague: 1, partial: 2, exact: 3 } as const;

/** "E-mail address" is exact, "Work e-mail" is partial and "Contact" is vague. */
export function headingStrength(cell = ""): number {
  if (looksLikeFailedAddress(cell)) return Heading.none;
  const words = wordsOf(cell);
  if (EXACT.test(words)) return Heading.exact;
  return PARTIAL.test(words) ? Heading.partial : VAGUE.test(words) ? Heading.vague : Heading.none;
}
