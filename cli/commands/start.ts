import { withDaemon } from "../../server/daemon/connect.js";
import { UsageError } from "../../workspace/index.js";
import { defineCommand } from "../command.js";
import { daemonFlags } from "../flags/flags.js";

export default defineCommand({
  flags: (yargs) => yargs.options(daemonFlags),
  async run({ idleTimeout }) {
    if (idleTimeout === 0) throw new UsageError("--idle-timeout must be at least 1.");
    await withDaemon(async (client, isNew) => {
      const { pid } = await client.status();
      console.log(`The daemon ${isNew ? "has started" : "was already running"} (process ${pid}).`);
    }, idleTimeout);
  },
});
