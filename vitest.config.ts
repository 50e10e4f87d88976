import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import tsconfig from "./tsconfig.json" with { type: "json" };

const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [path = ""]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(path, import.meta.url)),
}));

export default defineConfig({
  resolve: { alias },
  test: {
    include: ["tests/**/*.test.ts"],
    exclude: ["tests/specs/**", "**/node_modules/**"],
    // By default one core is left free, which on two cores leaves one worker.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    globalSetup: ["tests/setup/build.ts", "tests/setup/other-linters.ts"],
    testTimeout: 60_000,
  },
});
