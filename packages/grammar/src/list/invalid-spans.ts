// Where an unreadable item stood in its list. It is no public field, and a WeakMap is slow when there are many.
import type { Span } from "../findings/record.js";
import type { InvalidAddress } from "./item-types.js";

const SPAN = Symbol("span");

export const withSpan = (item: InvalidAddress, span: Span): InvalidAddress =>
  Object.defineProperty(item, SPAN, { value: span });

export const spanOfInvalid = (item: InvalidAddress): Span => Reflect.get(item, SPAN);
