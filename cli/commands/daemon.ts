import { daemonAddress } from "../../server/daemon/address.js";
import { ownArguments } from "../../server/daemon/connect.js";
import { serveDaemon } from "../../server/daemon/daemon.js";
import { defineCommand } from "../command.js";
import { daemonFlags } from "../flags/flags.js";

const DEFAULT_IDLE_SECONDS = 30 * 60;

export default defineCommand({
  flags: (yargs) => yargs.options(daemonFlags),
  run: ({ idleTimeout: idleSeconds = DEFAULT_IDLE_SECONDS }) =>
    serveDaemon({ address: daemonAddress(), idleSeconds, runnerArguments: ownArguments("__runner") }),
});
