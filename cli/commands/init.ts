import { createConfiguration } from "../../migration/initial-configuration.js";
import { defineCommand } from "../command.js";

const NEXT_STEPS = `
  ecotone check            run the lint rules, the assists and the formatter
  ecotone migrate eslint   carry an ESLint configuration over
  ecotone new              write a rule of your own`;

export default defineCommand({
  flags: (yargs) =>
    yargs.options({
      jsonc: { type: "boolean", describe: "Name it biome.jsonc, which allows comments" },
      git: { type: "boolean", describe: "Respect .gitignore, even though there is no repository here yet" },
    }),
  run({ jsonc, git }) {
    const name = createConfiguration({ isJsonc: jsonc === true, usesGit: git === true });
    console.log(`Created ${name}. Next:\n${NEXT_STEPS}`);
  },
});
