// How the readers of addresses and lists run their grammar. A browser bundle has run.browser.ts in its place.
export { fuse, matches, tryParse } from "@dotatom/core/internal";
