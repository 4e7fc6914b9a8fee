// Stands in for two globals in the CommonJS build, because Jest's jsdom environment has neither.
import * as fallback from "@exodus/bytes/encoding-lite.js";

export const TextEncoder = globalThis.TextEncoder ?? fallback.TextEncoder;
export const TextDecoder = globalThis.TextDecoder ?? fallback.TextDecoder;
