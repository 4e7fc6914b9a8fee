// The rules tab.
import type { Built } from "../analysis/build-validator.js";
import { POLICIES, type PolicyName, policyNames, RULES, type RuleName } from "../catalog.js";
import { ask } from "./ask.js";
import { announce, byId, type Child, copyOnClick, element, fill, sampleButtons } from "./dom.js";
import { drawFaults } from "./draw-faults.js";
import { editor } from "./editor.js";
import { firstOf, RULE_SAMPLES } from "./samples.js";
import { chooseShared } from "./share.js";
import type { Tab } from "./tab.js";

const TICKED_AT_FIRST: RuleName[] = ["disallowIpDomain", "requireTopLevelDomain", "warnOfTypos"];

const policy = byId<HTMLSelectElement>("base-policy");
const trial = editor(byId("trial"), updateRules);

function namesField(rule: RuleName, initial: string) {
  const problem = element("p", { id: `${rule}-problem`, class: "problem", role: "status" });
  const box = element("textarea", {
    rows: "1",
    "aria-label": `${RULES[rule].label}: names, separated by commas`,
    "aria-describedby": problem.id,
  });
  const field = element("div", { class: "names" }, box, problem);
  const input = editor(box, updateRules);
  input.text = initial;
  return { field, box, problem, input };
}

const controls = (Object.keys(RULES) as RuleName[]).map((rule) => {
  const { label, names } = RULES[rule];
  const tick = element("input", { type: "checkbox", value: rule });
  tick.checked = TICKED_AT_FIRST.includes(rule);
  tick.addEventListener("change", updateRules);
  const list = names === undefined ? undefined : namesField(rule, names);
  byId("rule-list").append(element("div", {}, element("label", { class: "tick" }, tick, label), list?.field));
  return { rule, tick, list };
});

const SYNTAX = /("(?:\\.|[^"\\])*"|\/\/.*|\b(?:import|from|const)\b)/;

const highlighted = (code: string): Child[] =>
  code.split(SYNTAX).map((piece, index) => {
    if (index % 2 === 0) return piece;
    const kind = piece.startsWith('"') ? "string" : piece.startsWith("/") ? "comment" : "keyword";
    return element("span", { class: kind }, piece);
  });

function show({ code, verdict, problems }: Built): void {
  for (const { rule, list } of controls) {
    if (!list) continue;
    const problem = problems[rule];
    list.box.ariaInvalid = String(Boolean(problem));
    announce(list.problem.id, problem ? `This rule is left out. ${problem}` : "");
  }
  const outcome = !verdict.ok ? "Rejected" : verdict.count ? "Accepted, with a warning" : "Accepted";
  byId("trial-verdict").dataset.ok = String(verdict.ok);
  fill("trial-verdict", element("span", { class: "outcome" }, outcome));
  fill("trial-faults", ...drawFaults(verdict));
  fill("code", ...highlighted(code));
  announce("status", `${outcome}. ${verdict.faults[0]?.message ?? ""}`);
}

/** Shows the code and the verdict for what is ticked. */
function updateRules(): void {
  for (const { tick, list } of controls) if (list) list.field.hidden = !tick.checked;
  const ticked = controls
    .filter(({ tick }) => tick.checked)
    .map(({ rule, list }) => ({ rule, names: list?.input.text }));
  const name = policy.value as PolicyName;
  fill("base-policy-about", POLICIES[name]);
  ask("buildValidator", { policy: name, ticked, text: trial.text }, show);
}

policy.append(...policyNames.map((name) => new Option(name)));
policy.addEventListener("change", updateRules);
trial.text = firstOf(RULE_SAMPLES);
fill(
  "trial-samples",
  ...sampleButtons(RULE_SAMPLES, (text) => {
    trial.text = text;
    updateRules();
  }),
);
copyOnClick("copy-code", () => byId("code").textContent ?? "");

/** The tab. In a link, each ticked rule is a key, whose value is its names. */
export const rulesTab: Tab = {
  open: updateRules,
  share: () => ({
    text: trial.text,
    policy: policy.value,
    ...Object.fromEntries(
      controls.filter(({ tick }) => tick.checked).map(({ rule, list }) => [rule, list?.input.text ?? ""]),
    ),
  }),
  restore(shared) {
    trial.text = shared.text ?? trial.text;
    chooseShared(policy, shared.policy);
    for (const { rule, tick, list } of controls) {
      const names = shared[rule];
      tick.checked = names !== undefined;
      if (list && names !== undefined) list.input.text = names;
    }
  },
};
