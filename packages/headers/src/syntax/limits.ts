import { isAscii, utf8Length } from "@dotatom/grammar/internal";

/** Bytes or characters in a header: twice the limit of one field, so that a field at its limit fits. */
export const MAX_HEADER_LENGTH = 2_097_152;

/** RFC 5322 2.1.1, in octets (RFC 6532 3.4) and without the line end. */
export const MAX_LINE_LENGTH = 998;

export const octetsOf = (text: string): number => (isAscii(text) ? text.length : utf8Length(text));

/** A UTF-16 unit is three octets at most. */
export const MAX_OCTETS_PER_UNIT = 3;

/** Whether `text`, from `start` to `end`, is more than a line can hold. */
export const hasTooManyOctets = (text: string, start: number = 0, end: number = text.length): boolean =>
  (end - start) * MAX_OCTETS_PER_UNIT > MAX_LINE_LENGTH && octetsOf(text.slice(start, end)) > MAX_LINE_LENGTH;
