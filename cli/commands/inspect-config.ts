import { join, resolve } from "node:path";
import { describeConfiguration } from "../../report/configuration.js";
import { printProblems } from "../../report/problems.js";
import { Workspace } from "../../workspace/index.js";
import { defineCommand } from "../command.js";
import { type Flags, projectFlags, text } from "../flags/flags.js";
import { workspaceOptionsOf } from "../run/plan.js";

export default defineCommand({
  flags: (yargs) =>
    yargs
      .positional("key", { type: "string", describe: "Only this key or section, such as formatter.lineWidth" })
      .options({ path: text("The file to resolve them for; adds its overrides and its rules"), ...projectFlags }),
  async run({ path, key, ...flags }) {
    const { project } = await Workspace.open({ ...workspaceOptionsOf(flags as Flags), ignoresBaseline: true });
    const description = await describeConfiguration(project, path === undefined ? undefined : resolve(path), key);
    // What does not run is found out file by file.
    if (path === undefined) await project.settingsFor(join(project.root, "index.js"));
    printProblems(project.notices);
    process.stdout.write(description);
  },
});
