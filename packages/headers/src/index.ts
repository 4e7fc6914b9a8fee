export type { HeaderBlock, HeaderField, HeaderOptions } from "./block/block-types.js";
export type { FieldValue } from "./block/field-kinds.js";
export type { FieldReaders } from "./block/own-readers.js";
export { parseHeaders } from "./block/parse-headers.js";
export type { ContentDisposition } from "./fields/content-disposition.js";
export { parseContentDisposition } from "./fields/content-disposition.js";
export type { ContentType } from "./fields/content-type.js";
export { parseContentType } from "./fields/content-type.js";
export type { MessageIds } from "./fields/message-ids.js";
export { parseMessageIds } from "./fields/message-ids.js";
export type { MimeVersion } from "./fields/mime-version.js";
export { parseMimeVersion } from "./fields/mime-version.js";
export type { ContentTransferEncoding } from "./fields/transfer-encoding.js";
export { parseContentTransferEncoding } from "./fields/transfer-encoding.js";
export * from "./kit/index.js";
export {
  contentDisposition,
  contentTransferEncoding,
  contentType,
  messageId,
  messageIds,
  mimeVersion,
} from "./productions/field-values.js";
export type { AddressInput, GroupInput, MailboxInput } from "./write/addresses.js";
export { formatAddressList, formatMailbox } from "./write/addresses.js";
export type { FormatOptions } from "./write/fold.js";
export type { FormatHeaderOptions, HeaderValue } from "./write/format-header.js";
export { formatHeader } from "./write/format-header.js";
export type { ParameterizedValue } from "./write/parameters.js";
