import type { Source } from "../../analyzer/host.js";
import { AuthoringError } from "../authoring-error.js";
import type { NamedRule } from "../project/named-rules.js";
import { configurationWith, parseJsonc } from "./configuration.js";
import { sourceFromFile, sourceFromText } from "./input.js";
import { runTrial, type Trial } from "./trial.js";

export type TrialInput = { readonly file: string } | Snippet;

interface Snippet {
  readonly code: string;
  readonly extension?: string | undefined;
}

/** A snippet has no name, so it is read in the first of these dialects in which it parses. */
const EXTENSIONS: Readonly<Record<string, readonly string[]>> = { js: ["tsx", "ts", "cjs"], json: ["json", "jsonc"] };

/** Runs one rule, with `options` in JSON, on a file or a snippet. */
export async function tryRule(rule: NamedRule, input: TrialInput, options?: string): Promise<Trial> {
  const configuration =
    options === undefined ? {} : configurationWith(rule, { options: parseJsonc(options, "--options") });
  const sources = "file" in input ? [sourceFromFile(input.file)] : readingsOf(input, rule);
  const trials = await Promise.all(sources.map((source) => runTrial(rule, { ...source, configuration })));
  const trial = trials.find(({ files }) => files.every(({ syntax }) => syntax.errors.length === 0)) ?? trials[0];
  if (!trial?.isInRuleLanguage) throw new AuthoringError(`This input holds no code in the language of ${rule.name}.`);
  return trial;
}

function readingsOf({ code, extension }: Snippet, { variants }: NamedRule): Source[] {
  const languages = variants.map(({ rule }) => rule.query.language);
  const extensions = extension ? [extension.replace(/^\./, "")] : languages.flatMap((each) => EXTENSIONS[each] ?? each);
  return extensions.map((each) => sourceFromText(`snippet.${each}`, code));
}
