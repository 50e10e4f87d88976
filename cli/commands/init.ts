import type { CommandModule } from "yargs";

export default {
  command: "init",
  describe: "Create a biome.json in the working directory",
  builder: (yargs) =>
    yargs.options({
      jsonc: { type: "boolean", describe: "Name it biome.jsonc, which allows comments" },
      git: { type: "boolean", describe: "Respect .gitignore, even though there is no repository here yet" },
    }),
  async handler({ jsonc, git }) {
    const { runInit } = await import("../../migration/initial-configuration.js");
    runInit({ isJsonc: jsonc === true, usesGit: git === true });
  },
} satisfies CommandModule;
