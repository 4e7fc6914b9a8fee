import type { Findings } from "@dotatom/core";
import { defineFindings } from "@dotatom/core";
import type { TiersOf } from "@dotatom/core/internal";
import { ADDRESS_FINDINGS } from "./table.js";

/** The codes of the address grammar, with their tiers and messages. `extend` adds those of your own grammar. */
export const addressFindings: Findings<TiersOf<typeof ADDRESS_FINDINGS>> = defineFindings(ADDRESS_FINDINGS);
