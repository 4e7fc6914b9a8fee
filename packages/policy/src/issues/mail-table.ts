import type { FindingTable } from "@dotatom/core/internal";
import { FIELD_FINDINGS } from "@dotatom/headers/internal";
import { addressTable } from "./address-table.js";

/** What `definePolicy` and `judge` know: the findings of addresses, lists and other fields. */
export const mailTable: FindingTable = { ...FIELD_FINDINGS, ...addressTable };
