// The verdicts that need no parse, from regular grammars compiled to regular expressions.
import type { Parser } from "@dotatom/core/internal";
import { alt, seq, string, toRegExp } from "@dotatom/core/internal";
import { hostName } from "../domain/host-name.js";
import { MAX_ADDRESS } from "../findings/limits.js";
import { at, dotAtomText, rest } from "../lexical/lexical.js";
import { MAX_PLAIN_LENGTH, plainAddress, plainLabel } from "./plain-address.js";

/** The shape of every address that has no finding. */
export const bareShape: Parser<unknown> = seq(dotAtomText, at, alt(hostName, seq(string("["), rest)));

/** A plain address but for its domain, which has one label. */
export const dotlessShape: Parser<unknown> = seq(dotAtomText, at, plainLabel);

const DOTLESS = toRegExp(dotlessShape);
const PLAIN = toRegExp(plainAddress);
const BARE = toRegExp(bareShape);

/** True only for a text that the full grammar reads with no finding. */
export const isPlainAddress = (text: string): boolean => text.length <= MAX_PLAIN_LENGTH && PLAIN.test(text);

/** False only for a text that the full grammar reads with some finding. */
export const mayBeFlawless = (text: string): boolean => text.length <= MAX_ADDRESS && BARE.test(text);

/** True only for an address without a top-level domain. */
export const isDotless = (text: string): boolean => text.length <= MAX_ADDRESS && DOTLESS.test(text);
