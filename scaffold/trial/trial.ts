import { analyze } from "../../analyzer/analyze.js";
import type { Finding } from "../../analyzer/finding.js";
import { type FixResult, fixSource } from "../../analyzer/fixes/fix-loop.js";
import type { Source } from "../../analyzer/host.js";
import { ProjectHost } from "../../analyzer/project-host.js";
import type { RuleSet } from "../../analyzer/rule-set.js";
import type { Parser, SourceFile } from "../../analyzer/source-file.js";
import { fileTypeOf } from "../../languages/file-types.js";
import { Supervisor } from "../../workspace/index.js";
import { AuthoringError } from "../authoring-error.js";
import { categoryOfNamed, type NamedRule } from "../project/named-rules.js";
import { settingsFor } from "./settings.js";

/** One rule, set up to run on one text outside any real project. Specs, doc examples and `try` are all trials. */
export interface TrialSetup {
  readonly source: Source;
  readonly parse: Parser;
  readonly files: readonly SourceFile[];
  readonly rules: RuleSet;
  readonly category: string;
  /** False when the text holds no code in a language of the rule. */
  readonly isInRuleLanguage: boolean;
  readonly supervisor: Supervisor;
}

export interface Trial extends TrialSetup {
  /** With their fixes. Syntax errors and failures of the rule are among them. */
  readonly findings: readonly Finding[];
}

/** `input.configuration` has the shape of biome.json. */
export async function runTrial(rule: NamedRule, input: Source): Promise<Trial> {
  return run(await setUpTrial(rule, input));
}

export async function setUpTrial(rule: NamedRule, input: Source): Promise<TrialSetup> {
  const parse = await parserFor(input.path);
  const { rules, configuration } = await settingsFor(rule, input);
  const supervisor = new Supervisor();
  const { host } = input;
  const source = {
    ...input,
    configuration,
    host: supervisor.oversee(host, () => host instanceof ProjectHost && host.reset()),
  };
  const files = parse(source);
  const isInRuleLanguage = files.some(({ language }) =>
    rule.variants.some(({ rule }) => rule.query.language === language),
  );
  return { source, parse, files, rules, category: categoryOfNamed(rule), isInRuleLanguage, supervisor };
}

export async function run(setup: TrialSetup): Promise<Trial> {
  const findings = analyze(setup.files, setup.rules, { wantsFix: () => true });
  const strays = await setup.supervisor.settle(setup.source.path, findings);
  return { ...setup, findings: [...strays, ...findings] };
}

/** The text once every fix, safe or not, has been applied. Nothing when there is no fix. */
export function fixAll({ source, parse, rules, findings }: Trial): FixResult | undefined {
  return findings.some(({ fix }) => fix) ? fixSource(source, parse, rules, { upTo: "unsafe" }) : undefined;
}

export function ownFindings({ findings, category }: Trial): Finding[] {
  return findings.filter((finding) => finding.category === category);
}

export function parserFor(path: string): Promise<Parser> {
  const fileType = fileTypeOf(path);
  if (!fileType) throw new AuthoringError(`Ecotone has no parser for a file named like ${path}.`);
  return fileType.loadParser();
}
