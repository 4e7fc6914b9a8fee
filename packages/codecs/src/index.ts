export * from "./base64.js";
export type { BodyDamageCode, DamageCode } from "./bytes/damage.js";
export * from "./charsets.js";
export * from "./header.js";
export * from "./quoted-printable.js";
export * from "./words.js";
