import type { CommandModule } from "yargs";
import { UsageError } from "../usage-error.js";

const INSTEAD: Readonly<Record<string, string>> = {
  rage: "`ecotone inspect config --path <file>` shows the settings and rules that apply to a file.",
  search: "It has no GritQL. Write the search as a rule with `ecotone new`, and run it with `ecotone try`.",
  upgrade: "Update the `ecotone` package with your package manager.",
};

/** Biome's commands that have no counterpart. They are hidden, and say what to do instead. */
export default Object.entries(INSTEAD).map(
  ([name, instead]): CommandModule => ({
    command: name,
    describe: false,
    builder: (yargs) => yargs.strict(false),
    async handler() {
      throw new UsageError(`Ecotone has no \`${name}\` command. ${instead}`);
    },
  }),
);
