// Links that carry a tab's input. It goes in the fragment, which no server sees, and only on request.
import { counted } from "../wording.js";
import { byId, copyText, element, fill } from "./dom.js";

/** What a tab puts in a link. */
export type Shared = Record<string, string>;

/** Mail and chat programs cut longer links. */
const MAX_FRAGMENT = 8000;

/** What the page's own URL carries. Anybody may have written it, so each value needs checking. */
export const sharedInUrl = (): Partial<Shared> =>
  Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

/** Sets a menu to a shared value, if it has that option. */
export function chooseShared(menu: HTMLSelectElement, value: string | undefined): void {
  if (value !== undefined && [...menu.options].some((option) => option.value === value)) menu.value = value;
}

/** Takes away the link, once it no longer matches what the page shows. */
export function dropLink(): void {
  fill("share-status");
  fill("share-link");
}

/** Shows a link to `shared` and copies it. The page's own URL, and so the browser's history, stay as they are. */
export async function offerLink(shared: Shared): Promise<void> {
  dropLink();
  const fragment = String(new URLSearchParams(shared));
  if (fragment.length > MAX_FRAGMENT) {
    fill("share-status", `This is too long for a link, which holds ${counted(MAX_FRAGMENT, "character")}.`);
    return;
  }
  const { href } = new URL(`#${fragment}`, location.href);
  fill("share-link", element("a", { href }, href));
  const status = await copyText(href);
  if (byId("share-link").textContent === href) fill("share-status", status);
}
