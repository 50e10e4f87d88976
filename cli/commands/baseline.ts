import { resolve } from "node:path";
import { printProblems } from "../../report/problems.js";
import { displayPath, plural } from "../../report/terminal.js";
import { visible } from "../../report/text/visible.js";
import { updateBaseline, Workspace } from "../../workspace/index.js";
import { defineCommand } from "../command.js";
import { batchFlags, type Flags, projectFlags, ruleFlags } from "../flags/flags.js";
import { pathsOf, workspaceOptionsOf } from "../run/plan.js";

export default defineCommand({
  flags: (yargs) =>
    yargs.positional("paths", { type: "string", describe: "Record only these files and directories" }).options({
      prune: { type: "boolean", describe: "Only drop the findings that are gone; record no new ones" },
      ...ruleFlags,
      ...projectFlags,
      ...batchFlags,
    }),
  async run(args) {
    const flags = args as Flags;
    const workspace = await Workspace.open({ ...workspaceOptionsOf(flags), ignoresBaseline: true });
    const { path, entries, formerCount, problems } = await updateBaseline(workspace, {
      paths: pathsOf(flags).map((each) => resolve(each)),
      prunes: args.prune === true,
      threads: flags.threads,
      script: process.argv[1],
    }).finally(() => workspace.close());

    printProblems([...workspace.notices, ...problems]);
    const files = plural(new Set(entries.map(([file]) => file)).size, "file");
    const dropped = args.prune ? `Dropped ${plural(formerCount - entries.length, "fixed finding")}. ` : "";
    console.log(`${dropped}${visible(displayPath(path))} records ${plural(entries.length, "finding")} in ${files}.`);
    if (problems.some(({ severity }) => severity === "error")) process.exitCode = 1;
  },
});
