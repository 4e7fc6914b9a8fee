// The tabs, with the keys of the ARIA tabs pattern, and the links that open them.
import { codecsTab } from "./codecs.js";
import { byId } from "./dom.js";
import { inspectorTab } from "./inspector.js";
import { rulesTab } from "./rules.js";
import { offerLink, sharedInUrl } from "./share.js";

const tabs = Object.entries({
  address: inspectorTab("address"),
  list: inspectorTab("list"),
  header: inspectorTab("header"),
  rules: rulesTab,
  codecs: codecsTab,
}).map(([name, tab]) => {
  const button = byId(`tab-${name}`);
  return { ...tab, name, button, panel: byId(button.getAttribute("aria-controls") ?? "") };
});

function select(index: number): void {
  const selected = tabs.at(index % tabs.length);
  if (!selected) return;
  for (const { button, panel } of tabs) {
    button.ariaSelected = String(button === selected.button);
    button.tabIndex = button === selected.button ? 0 : -1;
    panel.hidden = panel !== selected.panel;
  }
  selected.panel.setAttribute("aria-labelledby", selected.button.id);
  selected.open();
}

for (const [index, { button }] of tabs.entries()) {
  button.addEventListener("click", () => select(index));
  button.addEventListener("keydown", (event) => {
    const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    select(target);
    tabs.at(target % tabs.length)?.button.focus();
  });
}

function openUrl(): void {
  const shared = sharedInUrl();
  const index = tabs.findIndex(({ name }) => name === shared.tab);
  tabs[index]?.restore(shared);
  select(Math.max(index, 0));
}

byId("share").addEventListener("click", () => {
  const selected = tabs.find(({ button }) => button.ariaSelected === "true");
  if (selected) offerLink({ tab: selected.name, ...selected.share() });
});
addEventListener("hashchange", openUrl);
openUrl();
