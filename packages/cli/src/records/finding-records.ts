// What `parse` and `headers` make of a reader's findings.
import type { Finding, Issue, Policy } from "@dotatom/policy";
import { judge, strict } from "@dotatom/policy";

/** Every finding with its message, in the order of the text: an error if `policy` rejects it, else a warning. */
export const explain = (findings: readonly Finding[], policy: Policy): Issue<string>[] =>
  judge(strict, { findings })
    .issues.map(
      (issue): Issue<string> => ({
        ...issue,
        severity: policy.actionFor(issue) === "reject" ? "error" : "warning",
      }),
    )
    .sort((one, other) => one.start - other.start);

/** Whether no issue is an error. */
export const areAcceptable = (issues: readonly Issue<string>[]): boolean =>
  issues.every((issue) => issue.severity !== "error");
