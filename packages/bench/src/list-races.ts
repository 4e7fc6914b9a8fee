// Address fields, one form at a time.
import { encodeWords } from "@dotatom/codecs";
import { parseAddressList } from "@dotatom/grammar";
import { addressParser } from "postal-mime";
import {
  accentedName,
  address,
  capitalized,
  fullName,
  inputsOf,
  many,
  pick,
  random,
  word,
} from "./made-up.js";
import type { Race } from "./race.js";

const named = (name: string): string => `${name} <${address()}>`;
const mailbox = (): string => pick(address(), named(fullName()));
const initial = (): string => `${capitalized(word()).charAt(0)}.`;
const badItem = (): string =>
  pick(word(), address().replace("@", "@@"), `${word()}@`, `${fullName()} <${word()}>`);

const FORMS: Record<string, () => string> = {
  "a plain name": () => named(fullName()),
  "an accented name": () => named(accentedName()),
  "an encoded name": () =>
    named(encodeWords(accentedName(), { charset: pick("utf-8", "utf-8", "iso-8859-1") })),
  "a name with an initial": () => named(fullName().replace(" ", ` ${initial()} `)),
  "a name in a comment": () => `${address()} (${fullName()})`,
  "a group": () => `${capitalized(word())}: ${many(1 + random(3), mailbox).join(", ")};`,
  "a list with a bad item": () => [mailbox(), mailbox()].toSpliced(random(3), 0, badItem()).join(", "),
};

export const listRaces = (): Race[] =>
  Object.entries(FORMS).map(([form, make]) => ({
    title: `parseAddressList, ${form}`,
    inputs: inputsOf(make),
    contenders: {
      dotatom: (text) => parseAddressList(text).addresses.length,
      "postal-mime": (text) => addressParser(text).length,
    },
  }));
