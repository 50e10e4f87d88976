import { resolve } from "node:path";
import { serveEditorOnStdio } from "../../server/lsp/stdio.js";
import { tuneEngine } from "../../workspace/index.js";
import { defineCommand } from "../command.js";
import { projectFlags, text } from "../flags/flags.js";

/** Editors' clients and Biome's set-ups pass these. */
const WITHOUT_EFFECT = [
  "clientProcessId",
  "log-path",
  "log-prefix-name",
  "log-level",
  "log-kind",
  "watcher-kind",
  "watcher-polling-interval",
];

export default defineCommand({
  flags: (yargs) =>
    yargs.options({
      "config-path": projectFlags["config-path"],
      stdio: { type: "boolean", hidden: true },
      ...Object.fromEntries(WITHOUT_EFFECT.map((name) => [name, { ...text(""), requiresArg: false, hidden: true }])),
    }),
  run({ configPath }) {
    tuneEngine();
    serveEditorOnStdio(configPath === undefined ? undefined : resolve(configPath));
  },
});
