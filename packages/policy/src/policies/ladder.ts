// Each policy accepts one tier more than the one before it.
import type { Policy } from "@dotatom/core/internal";
import { accepting, rejectAll } from "@dotatom/core/internal";

/**
 * The default policy. It accepts no finding, so only a bare address that every mailer reads the same way. Unlike
 * `strictValidator()`, it judges syntax alone and accepts `kim@localhost`.
 */
export const strict: Policy = rejectAll;

/** Accepts all that a mail server may be given (RFC 5321 and 6531), such as `"kim lee"@example.com`. */
export const smtp: Policy = /* @__PURE__ */ accepting(strict, "unusual");

/** Accepts what `smtp` does, and comments and white space around the address: `kim@example.com (work)`. */
export const modern: Policy = /* @__PURE__ */ accepting(smtp, "header-only");

/** Accepts what `modern` does, and the obsolete syntax of RFC 5322 section 4: `kim @ example.com`. */
export const obsoleteTolerant: Policy = /* @__PURE__ */ accepting(modern, "obsolete");

/** Accepts all that RFC 5322 allows in a header, even if no server delivers it: `kim@example.com/inbox`. */
export const rfc5322: Policy = /* @__PURE__ */ accepting(obsoleteTolerant, "undeliverable");

/** Accepts what `rfc5322` does, and broken text if it is clear who was meant: `kim.@example.com`. */
export const lenient: Policy = /* @__PURE__ */ accepting(rfc5322, "malformed");
