import { explainRule } from "../../scaffold/explain.js";
import { palette } from "../colors.js";
import { defineCommand } from "../command.js";

export default defineCommand({
  flags: (yargs) => yargs.positional("rule", { type: "string", demandOption: true, describe: "A name or category" }),
  async run({ rule }) {
    const page = await explainRule(rule, process.cwd());
    process.stdout.write(page.replace(/^#+ .*/gm, palette.bold).replace(/^```.*/gm, palette.dim));
  },
});
