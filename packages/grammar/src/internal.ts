// For dotatom's own packages; not covered by the compatibility promise. It loads no codec.
export { dcontent } from "./address/addr-spec.js";
export { LONE_SURROGATE } from "./address/checks.js";
export type { MailboxParts } from "./address/name-addr.js";
export { phraseMeaning } from "./address/name-addr.js";
export { addressOf, commentsOf, quoteLocalPart, unquote } from "./address/quoting.js";
export type { AddressReading } from "./diagnosis/single-address.js";
export { readAddress } from "./diagnosis/single-address.js";
export { hostName } from "./domain/host-name.js";
export { isAscii, labelsOf, mapToAscii, toAsciiDomain, toUnicodeDomain } from "./domain/idna.js";
export { MAX_COMMENT_DEPTH, MAX_INPUT_LENGTH } from "./findings/limits.js";
export type { AddressFinding, AddressFindingCode, Span, Tier } from "./findings/record.js";
export { byStart } from "./findings/record.js";
export { ADDRESS_FINDINGS } from "./findings/table.js";
export { inQuotes } from "./findings/wording.js";
export { isDotless, isPlainAddress, mayBeFlawless } from "./lanes/quick-verdicts.js";
export { atomText, ccontent, dotAtomText, fws, NON_ASCII, qcontent, rest, wsp } from "./lexical/lexical.js";
export { invalidSpans } from "./list/invalid-spans.js";
export { listedMailbox } from "./list/list-item.js";
