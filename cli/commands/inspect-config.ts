import type { CommandModule } from "yargs";
import { type Flags, projectFlags, text } from "../flags/flags.js";

export default {
  command: "config [key]",
  describe: "Print the settings that apply, and the layer that set each",
  builder: (yargs) =>
    yargs
      .positional("key", { type: "string", describe: "Only this key or section, such as formatter.lineWidth" })
      .options({ path: text("The file to resolve them for; adds its overrides and its rules"), ...projectFlags }),
  async handler(args) {
    const { runInspectConfig } = await import("../../report/configuration.js");
    await runInspectConfig(args as Flags, args.path as string | undefined, args.key as string | undefined);
  },
} satisfies CommandModule;
