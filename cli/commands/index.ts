import type { CommandModule } from "yargs";
import baseline from "./baseline.js";
import check from "./check.js";
import ci from "./ci.js";
import format from "./format.js";
import lint from "./lint.js";
import version from "./version.js";

/** In the order of `--help`. A command imports its implementation only when it runs. */
// biome-ignore format: one command to a line
export const commands = [
  check,
  lint,
  format,
  ci,
  baseline,
  version,
] as CommandModule[];
