// How a message shows a finding's detail.
import { escapeInvisible } from "@dotatom/core/internal";

export const inQuotes = (detail: string = ""): string => `"${escapeInvisible(detail)}"`;

export const inBytes = (count: string | undefined): string => `${count} byte${count === "1" ? "" : "s"}`;
