import type { CommandModule } from "yargs";
import { UsageError } from "../usage-error.js";

const INSTEAD: Readonly<Record<string, string>> = {
  clean: "`ecotone status` names the daemon's log, and the cache in node_modules/.cache/ecotone may be deleted.",
  rage: "`ecotone inspect config --path <file>` shows the settings and rules that apply to a file.",
  search: "It has no GritQL. Write the search as a rule with `ecotone new`, and run it with `ecotone try`.",
  upgrade: "Update the `ecotone` package with your package manager.",
};

/** Biome's commands that have no counterpart. */
export default Object.entries(INSTEAD).map(([name, instead]) =>
  unavailableCommand(name, `Ecotone has no \`${name}\` command. ${instead}`),
);

/** A hidden command that only says what to do instead. */
export function unavailableCommand(name: string, message: string): CommandModule {
  return {
    command: name,
    describe: false,
    builder: (yargs) => yargs.strict(false),
    async handler() {
      throw new UsageError(message);
    },
  };
}
