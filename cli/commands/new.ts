import type { Argv } from "yargs";
import { authoringCommand } from "../authoring-command.js";

export default authoringCommand({
  command: "new [name]",
  describe: "Start a rule of your own, with its docs and specs",
  builder: (yargs: Argv) =>
    yargs
      .positional("name", { type: "string", describe: "noXxx or useXxx; a terminal asks when it is left out" })
      .option("language", { type: "string", requiresArg: true, describe: "js (the default), css, json or graphql" })
      .option("query", { type: "string", requiresArg: true, describe: "ast (the default), semantic, controlFlow, …" })
      .option("fix", { choices: ["safe", "unsafe"] as const, requiresArg: true, describe: "Give the rule an action" })
      .option("options", { type: "boolean", describe: "Give the rule an options schema" })
      .option("assist", { type: "boolean", describe: "Make an assist instead of a lint rule" })
      .option("plugin", { type: "string", requiresArg: true, describe: "The plugin's name; a first one is `local`" }),
  load: () => import("../authoring/new.js"),
});
