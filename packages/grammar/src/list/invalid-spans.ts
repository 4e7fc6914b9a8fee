import type { Span } from "../findings/record.js";
import type { InvalidAddress } from "./item-types.js";

/** Where each unreadable item stood in its list. */
export const invalidSpans: WeakMap<InvalidAddress, Span> = new WeakMap();
