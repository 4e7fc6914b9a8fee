import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@dotatom\/([a-z]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@dotatom\/([a-z]+)\/(.+)$/, replacement: `${packages}/$1/src/$2.ts` },
    ],
  },
  test: {
    include: ["{packages,examples}/**/*.test.{ts,js}"],
    testTimeout: 120_000,
    // The default leaves one core idle, which on a small machine is half of it.
    maxWorkers: "100%",
    typecheck: { enabled: true, tsconfig: "packages/tooling/tsconfig.types.json" },
  },
});
