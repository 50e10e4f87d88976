import type { CommandModule } from "yargs";
import { type Flags, projectFlags } from "../flags/flags.js";
import { unavailableCommand } from "./biome-only.js";

const ONLY_ESLINT = "Only `migrate eslint` is available.";

const eslint: CommandModule = {
  command: "eslint",
  describe: "Carry the levels, ignores and globals of an ESLint configuration over",
  builder: (yargs) =>
    yargs.options({
      write: { type: "boolean", alias: "fix", describe: "Change the configuration instead of showing the change" },
      "include-inspired": { type: "boolean", describe: "Also use rules that only share an idea with ESLint's" },
      "include-nursery": { type: "boolean", describe: "Also use nursery rules" },
      ...projectFlags,
    }),
  async handler(args) {
    const { runMigrateEslint } = await import("../../migration/migrate-eslint.js");
    await runMigrateEslint(args as Flags, {
      includesInspired: args["include-inspired"] === true,
      includesNursery: args["include-nursery"] === true,
    });
  },
};

const leftToBiome = ["prettier", "stylelint"].map((tool) =>
  unavailableCommand(tool, `${ONLY_ESLINT} Ecotone reads what \`biome migrate ${tool}\` writes.`),
);

export default {
  command: "migrate",
  describe: "Import another tool's configuration",
  builder: (yargs) =>
    yargs.command([eslint, ...leftToBiome]).demandCommand(1, `${ONLY_ESLINT} Biome upgrades a 1.x biome.json.`),
  handler: () => {},
} satisfies CommandModule;
