import { plural } from "../../report/terminal.js";
import { daemonAddress } from "../../server/daemon/address.js";
import { withRunningDaemon } from "../../server/daemon/connect.js";
import { BUILD } from "../../workspace/index.js";
import { defineCommand } from "../command.js";

export default defineCommand({
  async run() {
    const isRunning = await withRunningDaemon(async (client) => {
      const { version, build, pid, uptimeSeconds, runs, directories } = await client.status();
      const { socket, log } = daemonAddress();
      console.log(`The daemon is running (process ${pid}), with ${plural(runs, "run")} under way.`);
      console.log(`  Version  ${version}${build === BUILD ? "" : " (another build, which the next run replaces)"}`);
      console.log(`  Uptime   ${plural(uptimeSeconds, "second")}\n  Socket   ${socket}\n  Log      ${log}`);
      for (const directory of directories) console.log(`  Warm     ${directory}`);
    });
    if (isRunning) return;
    console.log("The daemon is not running.");
    process.exitCode = 1;
  },
});
