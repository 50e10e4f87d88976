import type { CommandModule } from "yargs";
import inspectFile from "./inspect-file.js";

const subcommands = [inspectFile] as CommandModule[];

export default {
  command: "inspect",
  describe: "Show how Ecotone sees a file or the configuration",
  builder: (yargs) => yargs.command(subcommands).demandCommand(1, "Name what to inspect."),
  handler: () => {},
} satisfies CommandModule;
