import { withRunningDaemon } from "../../server/daemon/connect.js";
import { defineCommand } from "../command.js";

export default defineCommand({
  async run() {
    const wasRunning = await withRunningDaemon((client) => client.stop());
    console.log(wasRunning ? "The daemon has stopped." : "The daemon is not running.");
  },
});
