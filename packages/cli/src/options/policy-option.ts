import type { Policy } from "@dotatom/policy";
import { html, jmail, lenient, modern, obsoleteTolerant, rfc5322, smtp, strict } from "@dotatom/policy";
import { choose } from "./parse-options.js";

/** The policy that `--policy` names. */
export const policyNamed = (name: string): Policy =>
  choose("--policy", name, { strict, smtp, modern, obsoleteTolerant, rfc5322, lenient, html, jmail });
