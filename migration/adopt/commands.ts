// Finds calls of Biome in a shell command, and turns them into calls of Ecotone.

/** A runner that would fetch the package if it were missing. A script finds the installed program without one. */
const FETCHER = "(?:(?:npx|bunx|pnpx|(?:pnpm|yarn) dlx|bun x)(?: +(?:-y|--yes|--no-install|--bun))* +)";
const PROGRAM = String.raw`(?:(?:@biomejs/)?biome|ultracite)(?:@[\w.^~-]+)?`;
/** Where a command starts: after an operator, or in the quotes of a program that takes commands. */
const START = `(?:^|[;&|(){\\n]|(?:concurrently|conc|sh -c|--exec) (?:[^;&|]* )?["']) *`;
/** What may stand between that and the program. After anything else, the word may be a task or text. */
const LEADERS = [
  String.raw`\w+=\S*`,
  "then|else|do|time|exec|cross-env",
  "(?:dotenv|env-cmd)[^;&|]*? --",
  "npm exec(?: --)?",
  "(?:pnpm(?: -[wr]| --workspace-root)*|yarn|bun)(?: exec)?",
];
const DIRECTORY = String.raw`(?:[\w./-]*node_modules/\.bin/)?`;
const SUBCOMMAND = String.raw` +(\w+)(?![\w:.-])(?=([^;&|)]*))`;
/** All that comes before the name of a program that is called. It captures the program's directory. */
export const CALL_PREFIX = `(?<=${START}(?:(?:${LEADERS.join("|")}) +)*)${FETCHER}?(${DIRECTORY})`;
const CALL = new RegExp(`${CALL_PREFIX}(${PROGRAM})${SUBCOMMAND}`, "g");
const MENTION = new RegExp(
  String.raw`(?:^|[\s;&|("'\x60]|\.bin/|npm:)${PROGRAM}(?:$|[\s;&|)"'\x60])|biomejs/setup-biome`,
  "m",
);

const COMMANDS = ["check", "lint", "format", "ci"];
/** Ultracite's own commands are Biome's `check` under other names. */
const ULTRACITE: Readonly<Record<string, string>> = {
  check: "check --no-errors-on-unmatched",
  lint: "check --no-errors-on-unmatched",
  fix: "check --write --no-errors-on-unmatched",
  format: "check --write --no-errors-on-unmatched",
};
const PASSED_ON =
  /^--(?:unsafe|staged|changed|since|diagnostic-level|error-on-warnings|max-diagnostics|reporter|verbose)\b/;

/** The command with Ecotone in the place of Biome and Ultracite, wherever it has the same command. */
export function withEcotone(command: string): string {
  return command.replace(CALL, (whole, directory: string, program: string, name: string, rest: string) => {
    const flags = rest.split(/\s+/).filter((word) => word.startsWith("-"));
    const ofUltracite =
      Object.hasOwn(ULTRACITE, name) && flags.every((flag) => PASSED_ON.test(flag)) && ULTRACITE[name];
    const replacement = program.startsWith("ultracite") ? ofUltracite : COMMANDS.includes(name) && name;
    return replacement ? `${directory}ecotone ${replacement}` : whole;
  });
}

export function callsBiome(text: string): boolean {
  return MENTION.test(text);
}

export function failsOnWarnings(text: string): boolean {
  return text.includes("--error-on-warnings");
}

/**
 * Whether it runs Ecotone with other rules or settings than the configuration's, which are all that `adopt` compares.
 */
export function departsFromConfiguration(text: string): boolean {
  return /\becotone [^;&|]*--(?:only(?!=eslint(?: |$))|config-path)\b/.test(text);
}
