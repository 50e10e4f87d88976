import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
const CORPUS = join(ROOT, ".corpus");

/** A project outside the repository, with `files` in it, that is removed at exit. The peers' packages resolve from it. */
export function temporaryProject(files: Readonly<Record<string, string | object>>): string {
  const root = mkdtempSync(join(tmpdir(), "ecotone-bench-"));
  process.once("exit", () => rmSync(root, { recursive: true, force: true }));
  for (const [name, content] of Object.entries({ "biome.json": {}, "package.json": { type: "module" }, ...files })) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), typeof content === "string" ? content : JSON.stringify(content));
  }
  mkdirSync(join(root, "node_modules", "@eslint"), { recursive: true });
  for (const name of ["@eslint/js", "eslint", "typescript-eslint"]) {
    symlinkSync(join(ROOT, "bench", "node_modules", name), join(root, "node_modules", name), "junction");
  }
  return root;
}

/** Copies the corpus, or some of its packages, to `destination`. Their tsconfig files extend ones that are not there. */
export function copyCorpus(destination: string, packages: readonly string[] = corpusPackages()): void {
  const filter = (path: string): boolean => !path.endsWith(".json");
  for (const name of packages) cpSync(join(CORPUS, name, "src"), join(destination, name), { recursive: true, filter });
}

function corpusPackages(): string[] {
  const folders = readdirSync(CORPUS, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return folders.map(({ name }) => name).filter((name) => name !== "node_modules");
}
