import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import GithubSlugger from "github-slugger";
import { marked } from "marked";
import { root } from "../workspace.js";

const markdownUnder = (checkout, folder) =>
  readdirSync(join(checkout, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = posix.join(folder, entry.name);
    if (!entry.isDirectory()) return path.endsWith(".md") ? [path] : [];
    return /^(\.|node_modules$|dist$)/.test(entry.name) ? [] : markdownUnder(checkout, path);
  });

const languages = { ts: "ts", typescript: "ts", js: "js", javascript: "js" };

const plainText = (token) => token.tokens?.map(plainText).join("") ?? token.raw;

/** The code samples, link targets and heading anchors of a Markdown text. */
export function readPage(path, text) {
  const page = { path, samples: [], links: [], anchors: [] };
  const slugger = new GithubSlugger();
  const lines = text.split("\n");
  let line = 0;
  marked.walkTokens(marked.lexer(text), (token) => {
    if (token.type === "link" || token.type === "image") page.links.push(token.href);
    if (token.type === "heading") page.anchors.push(slugger.slug(plainText(token)));
    const language = token.type === "code" && languages[token.lang?.split(" ")[0]];
    if (!language) return;
    const fence = token.raw.split("\n")[0].trim();
    line = lines.findIndex((candidate, index) => index >= line && candidate.trimEnd().endsWith(fence)) + 1;
    page.samples.push({ path, line, language, code: token.text });
  });
  return page;
}

/** Every Markdown file of `checkout`. */
export const pagesIn = (checkout) =>
  markdownUnder(checkout, ".").map((path) => readPage(path, readFileSync(join(checkout, path), "utf8")));

export const pages = pagesIn(root);
