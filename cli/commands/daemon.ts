import type { CommandModule } from "yargs";
import { wholeNumber } from "../flags/flags.js";

const WEEK_SECONDS = 7 * 24 * 60 * 60;
const idleFlag = {
  "idle-timeout": wholeNumber(
    "idle-timeout",
    WEEK_SECONDS,
    "Exit after this many seconds without a run (default: 1800)",
  ),
};
const control = (): Promise<typeof import("../daemon/control.js")> => import("../daemon/control.js");

export default [
  {
    command: "start",
    describe: "Start the daemon that --use-server talks to",
    builder: idleFlag,
    handler: async (flags) => (await control()).start(flags["idle-timeout"] as number | undefined),
  },
  { command: "stop", describe: "Stop the daemon", handler: async () => (await control()).stop() },
  { command: "status", describe: "Say whether the daemon runs", handler: async () => (await control()).status() },
  // The daemon's own processes.
  {
    command: "__daemon",
    describe: false,
    builder: idleFlag,
    handler: async (flags) => (await control()).serve(flags["idle-timeout"] as number | undefined),
  },
  {
    command: "__runner",
    describe: false,
    handler: async () => (await import("../../server/daemon/serve-runs.js")).serveRuns(),
  },
] satisfies CommandModule[];
