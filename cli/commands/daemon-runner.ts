import { serveRuns } from "../../server/daemon/serve-runs.js";
import { defineCommand } from "../command.js";
import { type FileCommandName, planOf } from "../run/plan.js";
import { runOnce } from "../run/run-command.js";

export default defineCommand({
  run: () =>
    serveRuns(({ command, flags }, projects) => {
      // Other threads would start cold.
      const plan = planOf(command as FileCommandName, { ...flags, threads: 1 });
      const { selection } = plan;
      const subject = selection.git ? undefined : JSON.stringify([selection, plan.flags["stdin-file-path"]]);
      return projects.use(plan.workspace, subject, (workspace) => runOnce(workspace, plan));
    }),
});
