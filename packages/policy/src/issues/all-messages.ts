// The messages that a validator of single addresses can do without.
import type { AddressFindingCode } from "@dotatom/grammar/internal";
import type { listCodes, Templates } from "./address-messages.js";
import { fatalMessages, oddityMessages } from "./address-messages.js";
import { fieldMessages } from "./field-messages.js";

const listMessages: Record<(typeof listCodes)[number], string> = {
  "empty-list-member": "The list has a separator with no address beside it.",
  "wrong-separator": "Addresses must be separated by commas.",
  "unclosed-group": "A group does not end with a semicolon.",
  "missing-group-name": "A group has no name before its colon.",
  "unclosed-name": "A quote or ( in the name is not closed.",
  "comma-in-name": "The name needs quotes to contain a comma.",
  "encoded-word-in-quotes": "An encoded word stands inside quotes.",
  "damaged-encoded-word": "An encoded word is damaged or has an unknown charset.",
};

const grammarMessages: Record<AddressFindingCode, string> = {
  ...fatalMessages,
  ...oddityMessages,
  ...listMessages,
};

export const allMessages: Templates = { ...fieldMessages, ...grammarMessages };
