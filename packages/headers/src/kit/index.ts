// The part of `dotatom/headers` that the grammar of a field is written with. The entry file exports all of it.
export type { DateTime } from "../fields/date-time.js";
export { parseDate } from "../fields/date-time.js";
export { parameters } from "../fields/parameters.js";
export type { Unstructured } from "../fields/unstructured.js";
export { parseUnstructured } from "../fields/unstructured.js";
export { dateTime, unstructured } from "../productions/field-values.js";
export type { FieldFinding, FieldFindingCode } from "../syntax/findings.js";
export { fieldFindings } from "../syntax/findings.js";
export type { ReadOptions } from "../syntax/read-field.js";
export type { FieldReading } from "./read-field.js";
export { readField } from "./read-field.js";
export { fieldCfws, fieldComment, token } from "./tokens.js";
