import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** All by which two findings agree. */
export interface Finding {
  readonly path: string;
  readonly line: number;
  readonly category: string;
  readonly severity: string;
  /** The column and the message, where they count too. */
  readonly detail?: string;
}

/** What both tools' JSON reporters have in common. */
interface Reported {
  readonly message: string;
  readonly category: string;
  readonly severity: string;
  readonly location?: { readonly path?: string; readonly start?: { readonly line: number; readonly column: number } };
}

const root = fileURLToPath(new URL("../..", import.meta.url));
const COMMANDS = {
  biome: [join(root, "node_modules/@biomejs/biome/bin/biome"), "lint"],
  ecotone: [join(root, "bin/ecotone.js"), "lint", "--no-cache", "--no-baseline"],
};

export function findingsOf(tool: keyof typeof COMMANDS, cwd: string, more: readonly string[] = []): Finding[] {
  return detailedFindingsOf(tool, cwd, more).map(({ detail: _detail, ...finding }) => finding);
}

export function detailedFindingsOf(tool: keyof typeof COMMANDS, cwd: string, more: readonly string[]): Finding[] {
  const args = [...COMMANDS[tool], "--reporter=json", "--max-diagnostics=none", ...more];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8", maxBuffer: 2 ** 30 });
  if (!stdout.startsWith("{")) throw new Error(`${tool} gave no report.\n${stderr}`);
  return (JSON.parse(stdout).diagnostics as Reported[]).map(({ category, severity, message, location }) => ({
    path: location?.path?.replaceAll("\\", "/") ?? "",
    line: location?.start?.line ?? 0,
    category,
    severity,
    detail: `${location?.start?.column} ${message}`,
  }));
}
