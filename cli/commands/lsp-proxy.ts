import { resolve } from "node:path";
import type { CommandModule } from "yargs";
import { projectFlags } from "../flags/flags.js";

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

export default {
  command: "lsp-proxy",
  describe: "Run the language server on standard input and output",
  builder: {
    "config-path": projectFlags["config-path"],
    stdio: { type: "boolean", hidden: true },
    ...Object.fromEntries(WITHOUT_EFFECT.map((name) => [name, { type: "string", hidden: true }])),
  },
  async handler({ "config-path": configPath }) {
    const { serveEditorOnStdio } = await import("../../server/lsp/stdio.js");
    (await import("../../workspace/pipeline/tuning.js")).tuneEngine();
    serveEditorOnStdio(typeof configPath === "string" ? resolve(configPath) : undefined);
  },
} satisfies CommandModule;
