// For a language of your own. Each of ours is a subpath below this one.
export { defineLocale } from "./locales/define-locale.js";
export type { Locale } from "./locales/locale-type.js";
