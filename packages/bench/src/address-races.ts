// Single addresses that are not short, plain ASCII, and what a form does after the verdict.
import { isValid, validate } from "@dotatom/policy";
import validatorJs from "validator";
import {
  accentedWord,
  address,
  capitalized,
  distinct,
  domain,
  inputsOf,
  pick,
  random,
  word,
} from "./made-up.js";
import type { Race } from "./race.js";
import type { Workload } from "./workload.js";
import { mistyped } from "./workload.js";

const { isEmail, normalizeEmail } = validatorJs;

const verdictRace = (kind: string, make: () => string): Race => ({
  title: `isValid, ${kind}`,
  inputs: inputsOf(make),
  contenders: { dotatom: (text) => isValid(text), "validator.js": (text) => isEmail(text) },
});

function longAddress(): string {
  const length = 70 + random(31);
  let text = `${word()}.${word()}+${word()}${random(1e9)}@${domain()}`;
  while (text.length < length - 10) text = text.replace("@", `@${word()}.`);
  return text.padStart(length, word());
}

function messageLength(text: string): number {
  const result = validate(text);
  return result.ok ? 0 : (result.issues[0]?.message.length ?? 0);
}

function normalizedLength(text: string): number {
  const result = validate(text);
  return result.ok ? result.value.normalized({ case: "lower" }).length : 0;
}

export const addressRaces = ({ addresses }: Workload): Race[] => [
  verdictRace("an accented local part", () => `${pick("", `${word()}.`)}${accentedWord()}@${domain()}`),
  verdictRace("an international domain", () => `${word()}@${accentedWord()}.${pick("de", "fr", "com")}`),
  verdictRace("70 to 100 characters", longAddress),
  {
    title: "validate, reading the message for a typo",
    inputs: mistyped(addresses),
    contenders: { dotatom: messageLength, "validator.js": (text) => isEmail(text) },
  },
  {
    title: "validate and normalized",
    inputs: distinct([...addresses, ...inputsOf(() => capitalized(address()), 500)]),
    contenders: {
      dotatom: normalizedLength,
      "isEmail and normalizeEmail": (text) => (isEmail(text) ? String(normalizeEmail(text)).length : 0),
    },
  },
];
