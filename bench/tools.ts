import { createRequire } from "node:module";
import { join } from "node:path";
import { PEERS } from "./peers.js";
import { ROOT } from "./projects.js";

const fromBiome = createRequire(createRequire(import.meta.url).resolve("@biomejs/biome/package.json"));

export const ECOTONE = [process.execPath, join(ROOT, "bin", "ecotone.js"), "lint"];
/** The native binary, without the Node script that normally starts it. */
export const BIOME = [
  fromBiome.resolve(
    `@biomejs/cli-${process.platform}-${process.arch}/biome${process.platform === "win32" ? ".exe" : ""}`,
  ),
  "lint",
];
export const OXLINT = [process.execPath, join(PEERS, "oxlint", "bin", "oxlint"), "--format=default"];
export const ESLINT = [
  process.execPath,
  join(PEERS, "eslint", "bin", "eslint.js"),
  "--format=json",
  "--no-inline-config",
];

process.env.OXLINT_TSGOLINT_PATH = join(PEERS, ".bin", "tsgolint");

/** From the closing lines of Ecotone, Biome or oxlint, or from ESLint's JSON. */
export function filesChecked(output: string): number {
  return Number(
    /(?:Checked|Finished in \S+ on) (\d+) files?/.exec(output)?.[1] ?? output.split('"filePath":').length - 1,
  );
}

export function warningsFound(output: string): number {
  return Number(/Found (\d+) warnings?/.exec(output)?.[1] ?? 0);
}
