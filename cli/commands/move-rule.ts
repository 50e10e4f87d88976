import { displayPath } from "../../report/terminal.js";
import { moveRule } from "../../scaffold/move-rule.js";
import { locateProject } from "../../scaffold/project/locate.js";
import { assertPassing } from "../../testing/assert-passing.js";
import { defineCommand } from "../command.js";

export default defineCommand({
  flags: (yargs) =>
    yargs
      .positional("rule", { type: "string", demandOption: true })
      .positional("group", { type: "string", demandOption: true }),
  async run({ rule: selector, group }) {
    const { rule, paths } = await moveRule(await locateProject(process.cwd()), { selector, group }, assertPassing);
    console.log(`Moved ${rule.name} from ${rule.group} to ${group}:`);
    for (const path of paths) console.log(`  ${displayPath(path)}`);
  },
});
