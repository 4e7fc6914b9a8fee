// Elements are made with `append`, never from markup, so typed text stays text.

export type Child = Node | string | false | undefined;

const present = (children: Child[]): (Node | string)[] =>
  children.filter((child) => child !== false && child !== undefined);

/** A new element. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...present(children));
  return made;
}

/** An element of index.html. */
export function byId<Type extends HTMLElement = HTMLElement>(id: string): Type {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}`);
  return found as Type;
}

/** Replaces the content of an element of index.html. */
export const fill = (id: string, ...children: Child[]): void =>
  byId(id).replaceChildren(...present(children));

/** Sets the text of a live region, unless it is the same, which would be read out again. */
export function announce(id: string, text: string): void {
  if (byId(id).textContent !== text) fill(id, text);
}

/** A paragraph of small print. */
export const note = (text: string): HTMLElement => element("p", { class: "note" }, text);

/** One button for each sample. */
export const sampleButtons = <Sample>(
  samples: Record<string, Sample>,
  choose: (sample: Sample) => void,
): HTMLElement[] =>
  Object.entries(samples).map(([title, sample]) => {
    const button = element("button", { type: "button", class: "sample" }, title);
    button.addEventListener("click", () => choose(sample));
    return button;
  });

/** Copies a text, and gives the words that say whether it did. */
export async function copyText(text: string): Promise<string> {
  try {
    await navigator.clipboard.writeText(text);
    return "Copied";
  } catch {
    return "The browser refused. Select the text to copy it.";
  }
}

/** Makes a button copy a text, and say whether it did. */
export function copyOnClick(id: string, text: () => string): void {
  const status = element("span", { class: "note", role: "status" });
  byId(id).before(status);
  byId(id).addEventListener("blur", () => status.replaceChildren());
  byId(id).addEventListener("click", async () => {
    status.textContent = await copyText(text());
  });
}
