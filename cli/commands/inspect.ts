import type { CommandModule } from "yargs";
import inspectConfig from "./inspect-config.js";
import inspectFile from "./inspect-file.js";

const subcommands = [inspectConfig, inspectFile] as CommandModule[];

export default {
  command: "inspect",
  describe: "Show how Ecotone sees a file or the configuration",
  builder: (yargs) => yargs.command(subcommands).demandCommand(1, "Name what to inspect."),
  handler: () => {},
} satisfies CommandModule;
