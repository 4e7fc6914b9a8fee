// Bundles the playground into one HTML file, whose Content Security Policy names its script and style by hash.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const here = (path) => new URL(path, import.meta.url);

const bundle = (entry, define) =>
  buildSync({
    entryPoints: [fileURLToPath(here(`src/${entry}`))],
    bundle: true,
    minify: true,
    format: "iife",
    write: false,
    define,
  }).outputFiles[0].text;

const hashOf = (text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

/** The README's own install command, as HTML. */
function installLine() {
  const [line] = /^npm install .+/m.exec(readFileSync(here("../../README.md"), "utf8")) ?? [];
  if (!line) throw new Error("README.md has no line that starts with `npm install`");
  return line.replace(/[&<]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Writes dist/index.html and gives its URL. */
export function buildPlayground() {
  // A page from file:// cannot start a worker from a file, so the worker's source travels in the page's.
  const script = bundle("page/main.ts", { WORKER_SOURCE: JSON.stringify(bundle("analysis/worker.ts")) });
  const style = bundle("style.css");
  const policy = [
    "default-src 'none'",
    `script-src ${hashOf(script)}`,
    `style-src ${hashOf(style)}`,
    "worker-src blob:",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
  const pieces = {
    policy: `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
    install: installLine(),
    style: `<style>${style}</style>`,
    script: `<script>${script}</script>`,
  };
  const template = readFileSync(here("src/index.html"), "utf8");
  const page = here("dist/index.html");
  mkdirSync(here("dist"), { recursive: true });
  writeFileSync(
    page,
    template.replace(/<!-- (policy|install|style|script) -->/g, (_, name) => pieces[name]),
  );
  return page;
}
