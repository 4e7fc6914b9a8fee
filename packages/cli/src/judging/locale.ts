import type { Validator } from "@dotatom/policy";
import { choose } from "../options/parse-options.js";

type Messages = Parameters<Validator["withMessages"]>[0];

const locales: Record<string, () => Promise<Messages>> = {
  de: async () => (await import("@dotatom/policy/locales/de")).de,
  en: async () => ({}),
  es: async () => (await import("@dotatom/policy/locales/es")).es,
  fr: async () => (await import("@dotatom/policy/locales/fr")).fr,
  ja: async () => (await import("@dotatom/policy/locales/ja")).ja,
  pt: async () => (await import("@dotatom/policy/locales/pt")).pt,
  zh: async () => (await import("@dotatom/policy/locales/zh")).zh,
};

/** The messages in the language of `--locale`. Of `pt-BR` or `de_DE.UTF-8`, only the language counts. */
export const messagesIn = (locale: string): Promise<Messages> =>
  choose("--locale", locale.replace(/(?<=.)[-_.].*/s, ""), locales)();
