// For dotatom's own packages; not covered by the compatibility promise. It loads no reader and no codec.
export type { FieldFindingCode } from "./syntax/finding-table.js";
export { FIELD_FINDINGS } from "./syntax/finding-table.js";
