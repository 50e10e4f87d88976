import { spawnSync } from "node:child_process";
import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { isInternalError } from "../../analyzer/category.js";

/** Their very purpose is a change that a program can observe. docs/fixes.md says what each of them changes. */
const VISIBLE_CHANGES = [
  "lint/security/noBlankTarget",
  "lint/performance/useGoogleFontPreconnect",
  "lint/style/useNodeAssertStrict",
  "lint/suspicious/noMisleadingCharacterClass",
  "lint/suspicious/useStrictMode",
  "assist/source/useSortedAttributes",
  "assist/source/useSortedEnumMembers",
  "assist/source/useSortedKeys",
];

const CONFIGURATION = {
  formatter: { enabled: false },
  linter: { rules: { preset: "all" } },
  assist: { actions: { preset: "all" } },
};

interface Report {
  readonly summary: { readonly changed: number };
  readonly diagnostics: readonly { category: string; message: string; location?: { path?: string } }[];
}

/** Applies every rule's and assist's safe fixes, whatever the project has configured. */
export function applySafeFixes(project: string): { changedFiles: number; faults: string[] } {
  removeConfigurations(project);
  writeFileSync(join(project, "biome.json"), JSON.stringify(CONFIGURATION));
  const ecotone = fileURLToPath(new URL("../../bin/ecotone.js", import.meta.url));
  const flags = ["--write", "--no-cache", "--reporter=json", "--max-diagnostics=none", "--diagnostic-level=error"];
  const args = [ecotone, "check", ...flags, ...VISIBLE_CHANGES.map((category) => `--skip=${category}`)];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: project, encoding: "utf8", maxBuffer: 2 ** 30 });
  if (!stdout.startsWith("{")) throw new Error(`Ecotone wrote no report.\n${stderr}`);

  const { summary, diagnostics } = JSON.parse(stdout) as Report;
  const faults = diagnostics.filter(isInternalError);
  return {
    changedFiles: summary.changed,
    faults: faults.map(({ location, message }) => `${location?.path}: ${message}`),
  };
}

function removeConfigurations(folder: string): void {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (/^\.?(?:biome|ecotone)\.jsonc?$/.test(entry.name)) rmSync(path);
    else if (entry.isDirectory() && entry.name !== "node_modules") removeConfigurations(path);
  }
}
