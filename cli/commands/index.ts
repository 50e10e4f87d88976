import type { CommandModule } from "yargs";
import { commandGroup, lazyCommand, unavailableCommand } from "../command.js";

const ONLY_ESLINT = "Only `migrate eslint` is available.";

const migrations = [
  lazyCommand(
    "eslint",
    "Carry the levels, ignores and globals of an ESLint configuration over",
    () => import("./migrate-eslint.js"),
  ),
  ...["prettier", "stylelint"].map((tool) =>
    unavailableCommand(tool, `${ONLY_ESLINT} Ecotone reads what \`biome migrate ${tool}\` writes.`),
  ),
];

const inspections = [
  lazyCommand(
    "config [key]",
    "Print the settings that apply, and the layer that set each",
    () => import("./inspect-config.js"),
  ),
  lazyCommand("file <path>", "Print a file's syntax tree", () => import("./inspect-file.js")),
];

/** Biome's commands that have no counterpart, and what to do instead. */
const biomeOnly = Object.entries({
  clean: "`ecotone status` names the daemon's log, and the cache in node_modules/.cache/ecotone may be deleted.",
  rage: "`ecotone inspect config --path <file>` shows the settings and rules that apply to a file.",
  search: "It has no GritQL. Write the search as a rule with `ecotone new`, and run it with `ecotone try`.",
  upgrade: "Update the `ecotone` package with your package manager.",
}).map(([name, instead]) => unavailableCommand(name, `Ecotone has no \`${name}\` command. ${instead}`));

/** In the order of `--help`. */
export const commands: CommandModule[] = [
  lazyCommand("check [paths..]", "Run the lint rules, the assists and the formatter", () => import("./check.js")),
  lazyCommand("lint [paths..]", "Run the lint rules", () => import("./lint.js")),
  lazyCommand("format [paths..]", "Check or, with --write, apply formatting", () => import("./format.js")),
  lazyCommand("ci [paths..]", "Like check, but never writes, and annotates on GitHub Actions", () => import("./ci.js")),
  lazyCommand(
    "baseline [paths..]",
    "Record today's findings, so that only new ones are reported",
    () => import("./baseline.js"),
  ),
  lazyCommand("adopt", "Move a project over from Biome, so that its build stays green", () => import("./adopt.js")),
  lazyCommand("init", "Create a biome.json in the working directory", () => import("./init.js")),
  commandGroup(
    "migrate",
    "Import another tool's configuration",
    migrations,
    `${ONLY_ESLINT} Biome upgrades a 1.x biome.json.`,
  ),
  lazyCommand("explain <rule>", "Print a rule's documentation", () => import("./explain.js")),
  commandGroup("inspect", "Show how Ecotone sees a file or the configuration", inspections, "Name what to inspect."),
  lazyCommand("new [name]", "Start a rule of your own, with its docs and specs", () => import("./new.js")),
  lazyCommand("gen", "Generate the rule list, option types, configuration schema and docs", () => import("./gen.js")),
  lazyCommand("test [rules..]", "Run the specs and doc examples of this project's rules", () => import("./test.js")),
  lazyCommand(
    "snapshots <action> [rules..]",
    "Review, accept or reject changed snapshots, or prune those whose spec is gone",
    () => import("./snapshots.js"),
  ),
  lazyCommand(
    "try <rule> [file]",
    "Run one rule on a snippet, a file or standard input, and write nothing",
    () => import("./try.js"),
  ),
  lazyCommand("lsp-proxy", "Run the language server on standard input and output", () => import("./lsp-proxy.js")),
  lazyCommand("start", "Start the daemon that --use-server talks to", () => import("./start.js")),
  lazyCommand("stop", "Stop the daemon", () => import("./stop.js")),
  lazyCommand("status", "Say whether the daemon runs", () => import("./status.js")),
  lazyCommand("version", "Print the version", () => import("./version.js")),
  // Of use only in Ecotone's own repository.
  lazyCommand("move-rule <rule> <group>", false, () => import("./move-rule.js")),
  // The daemon's own processes.
  lazyCommand("__daemon", false, () => import("./daemon.js")),
  lazyCommand("__runner", false, () => import("./daemon-runner.js")),
  ...biomeOnly,
];
