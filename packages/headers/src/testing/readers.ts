import type { Parser } from "@dotatom/core";
import { parseMessageId } from "../fields/message-ids.js";
import type { FieldFinding } from "../index.js";
import * as headers from "../index.js";

interface Reader {
  readonly name: string;
  readonly production: Parser<unknown>;
  readonly read: (text: string) => { readonly findings: readonly FieldFinding[] };
}

/** Each reader, with its production and a field that it reads. */
export const READERS: readonly Reader[] = [
  { name: "Subject", production: headers.unstructured, read: headers.parseUnstructured },
  { name: "Content-Type", production: headers.contentType, read: headers.parseContentType },
  {
    name: "Content-Disposition",
    production: headers.contentDisposition,
    read: headers.parseContentDisposition,
  },
  {
    name: "Content-Transfer-Encoding",
    production: headers.contentTransferEncoding,
    read: headers.parseContentTransferEncoding,
  },
  { name: "MIME-Version", production: headers.mimeVersion, read: headers.parseMimeVersion },
  { name: "Date", production: headers.dateTime, read: headers.parseDate },
  { name: "Message-ID", production: headers.messageId, read: parseMessageId },
  { name: "References", production: headers.messageIds, read: headers.parseMessageIds },
];
