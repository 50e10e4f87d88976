import type { CommandModule } from "yargs";
import manifest from "../../package.json" with { type: "json" };

export default {
  command: "version",
  describe: "Print the version",
  handler: () => void process.stdout.write(`${manifest.version}\n`),
} satisfies CommandModule;
