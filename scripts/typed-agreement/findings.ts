import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { PEERS } from "../../bench/peers.js";
import { type Finding, findingsOf } from "../agreement/findings.js";
import type { Counterpart } from "./counterparts/counterpart.js";

interface EslintRun {
  /** The files that parse and that a tsconfig includes. */
  readonly checked: readonly string[];
  readonly findings: readonly Finding[];
}

interface EslintResult {
  readonly filePath: string;
  readonly messages: readonly { readonly ruleId: string | null; readonly line: number; readonly fatal?: boolean }[];
}

const PLACE = ["ruleId", "messageId", "line", "column", "endLine", "endColumn"];

export function findingsOfEcotone(root: string, files: readonly string[], rules: readonly Counterpart[]): Finding[] {
  const nursery = Object.fromEntries(rules.map(({ rule, options }) => [rule, { level: "error", options }]));
  const configuration = { linter: { rules: { preset: "none", nursery } }, biome: { enabled: false } };
  const path = temporaryFile("ecotone.json", JSON.stringify(configuration));
  return findingsOf("ecotone", root, [`--config-path=${path}`, ...files])
    .filter(({ category }) => !/^(?:suppressions|parse|deserialize)/.test(category))
    .map((finding) => ({ ...finding, category: finding.category.replace("lint/nursery/", "") }));
}

/** It takes minutes, so the answer is kept for as long as the rules and the files stay the same. */
export function findingsOfEslint(root: string, files: readonly string[], rules: readonly Counterpart[]): EslintRun {
  const hash = createHash("sha256").update(JSON.stringify([files, rules.map(({ rule, theirs }) => [rule, theirs])]));
  for (const name of files) hash.update(readFileSync(join(root, name)));
  const kept = join(PEERS, ".cache", `${hash.digest("hex")}.json`);
  if (!existsSync(kept)) {
    mkdirSync(dirname(kept), { recursive: true });
    writeFileSync(kept, JSON.stringify(runEslint(root, files, rules)));
  }
  return JSON.parse(readFileSync(kept, "utf8"));
}

function runEslint(root: string, files: readonly string[], rules: readonly Counterpart[]): EslintRun {
  const names = new Map(rules.map(({ rule, theirs }) => [`@typescript-eslint/${theirs}`, rule]));
  const settings = {
    files: ["**/*.ts", "**/*.tsx"],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: root } },
    rules: Object.fromEntries([...names.keys()].map((name) => [name, "error"])),
  };
  const plugin = pathToFileURL(join(PEERS, "typescript-eslint", "dist", "index.js"));
  const configuration = temporaryFile(
    "eslint.config.mjs",
    `import ts from ${JSON.stringify(plugin)};\nexport default [ts.configs.base, ${JSON.stringify(settings)}];`,
  );
  const eslint = ["--max-old-space-size=8192", join(PEERS, "eslint", "bin", "eslint.js"), "--config", configuration];
  const args = [...eslint, "--format=json", "--no-inline-config", ...files];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: "utf8", maxBuffer: 2 ** 30 });
  if (!stdout.includes("[{")) throw new Error(`ESLint gave no report.\n${stderr}`);

  const results = (JSON.parse(stdout.slice(stdout.indexOf("[{"))) as EslintResult[])
    .filter(({ messages }) => messages.every(({ ruleId }) => ruleId !== null))
    .map(({ filePath, messages }) => ({
      path: relative(root, filePath).replaceAll("\\", "/"),
      // A rule may report one range several times, once for each member of a union.
      messages: [...new Map(messages.map((message) => [JSON.stringify(message, PLACE), message])).values()],
    }));
  return {
    checked: results.map(({ path }) => path),
    findings: results.flatMap(({ path, messages }) =>
      messages.map(({ ruleId, line }) => ({ path, line, category: names.get(ruleId ?? "") ?? "", severity: "error" })),
    ),
  };
}

function temporaryFile(name: string, text: string): string {
  const folder = mkdtempSync(join(tmpdir(), "ecotone-agreement-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}
