// Each policy accepts one tier more than the one before it.
import type { Policy } from "@dotatom/core/internal";
import { accepting, rejectAll } from "@dotatom/core/internal";

/** The default: the bare address that any mailer reads the same way. It accepts no finding. */
export const strict: Policy = rejectAll;

/** All of RFC 5321 and 6531: also quoted local parts, an all-digit top label and invisible characters. */
export const smtp: Policy = /* @__PURE__ */ accepting(strict, "unusual");

/** RFC 5322 without its section 4: also comments and folding around the address. */
export const modern: Policy = /* @__PURE__ */ accepting(smtp, "header-only");

/** Also RFC 5322 section 4, and comments or white space beside the "@". */
export const obsoleteTolerant: Policy = /* @__PURE__ */ accepting(modern, "obsolete");

/** Also what is grammatical but undeliverable: too long, not a host name, any domain literal. */
export const rfc5322: Policy = /* @__PURE__ */ accepting(obsoleteTolerant, "undeliverable");

/** Also what is malformed, where only one reading is possible. */
export const lenient: Policy = /* @__PURE__ */ accepting(rfc5322, "malformed");
