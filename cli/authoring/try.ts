import { text as readAll } from "node:stream/consumers";
import { concernOf, isFixFailure, isInternalError } from "../../analyzer/category.js";
import type { Source } from "../../analyzer/host.js";
import { hasColors, plural } from "../../report/terminal.js";
import { AuthoringError } from "../../scaffold/authoring-error.js";
import { findRule } from "../../scaffold/project/find-rule.js";
import type { NamedRule } from "../../scaffold/project/named-rules.js";
import { configurationWith, parseJsonc } from "../../scaffold/trial/configuration.js";
import { sourceFromFile, sourceFromText } from "../../scaffold/trial/input.js";
import { renderFindings } from "../../scaffold/trial/render.js";
import { fixAll, runTrial, type Trial } from "../../scaffold/trial/trial.js";
import { palette } from "./colors.js";

interface Arguments {
  readonly rule: string;
  readonly file?: string;
  readonly code?: string;
  readonly ext?: string;
  readonly options?: string;
}

/** A snippet has no name, so it is read in the first of these dialects in which it parses. */
const EXTENSIONS: Readonly<Record<string, readonly string[]>> = { js: ["tsx", "ts", "cjs"], json: ["json", "jsonc"] };

export async function run(args: Arguments): Promise<void> {
  const { rule } = await findRule(args.rule, process.cwd());
  const configuration =
    args.options === undefined ? {} : configurationWith(rule, { options: parseJsonc(args.options, "--options") });
  const sources = args.file === undefined ? await snippetSources(rule, args) : [sourceFromFile(args.file)];
  const trials = await Promise.all(sources.map((source) => runTrial(rule, { ...source, configuration })));
  const trial = trials.find(({ files }) => files.every(({ syntax }) => syntax.errors.length === 0)) ?? trials[0];
  if (!trial?.isInRuleLanguage) throw new AuthoringError(`This input holds no code in the language of ${rule.name}.`);
  print(trial);
}

async function snippetSources({ variants }: NamedRule, { code, ext }: Arguments): Promise<Source[]> {
  if (code === undefined && process.stdin.isTTY) {
    throw new AuthoringError("Give the code with `--code`, as a file, or on standard input.");
  }
  const text = code ?? (await readAll(process.stdin));
  const languages = variants.map(({ rule }) => rule.query.language);
  const extensions = ext ? [ext.replace(/^\./, "")] : languages.flatMap((language) => EXTENSIONS[language] ?? language);
  return extensions.map((extension) => sourceFromText(`snippet.${extension}`, text));
}

function print(trial: Trial): void {
  const fixed = fixAll(trial);
  const fixFailures = fixed?.findings.filter(isFixFailure) ?? [];
  const findings = [...trial.findings, ...fixFailures];
  if (findings.length > 0) console.log(renderFindings(trial.source, findings, hasColors(process.stdout)));
  if (fixed && fixed.appliedCount > 0) console.log(`${palette.bold("After all fixes:")}\n\n${fixed.text.trimEnd()}\n`);
  console.log(findings.length === 0 ? "No findings." : `${plural(findings.length, "finding")}.`);
  // Findings are what one tries a rule for. Only code that does not parse, or a rule that breaks, is a failure.
  if (findings.some((each) => isInternalError(each) || concernOf(each) === "parse")) process.exitCode = 1;
}
