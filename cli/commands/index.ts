import type { CommandModule } from "yargs";
import lint from "./lint.js";

/** In the order of `--help`. A command imports its implementation only when it runs. */
export const commands = [lint] as CommandModule[];
