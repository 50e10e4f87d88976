import type { Rule } from "../../analyzer/rule.js";
import { readIfPresent } from "../project/folders.js";
import { categoryOfNamed, type NamedRule, type Variant } from "../project/named-rules.js";
import { renderFindings } from "../trial/render.js";
import { ownFindings } from "../trial/trial.js";
import { type CodeBlock, type DocPart, parseDocComment, summaryOf } from "./doc-comment.js";
import { type Example, expectsFinding, runExamples } from "./examples.js";
import { fenced, inlineCode } from "./markdown.js";
import { optionsTable } from "./options-table.js";

export interface Page {
  readonly rule: NamedRule;
  readonly summary: string;
  readonly markdown: string;
}

const LANGUAGES: Readonly<Record<string, string>> = { js: "JavaScript", css: "CSS", json: "JSON", graphql: "GraphQL" };
const TOOLS = { eslint: "ESLint's ", stylelint: "Stylelint's ", other: "" };
const OPTIONS_HEADING = /^## Options$/m;

/** A rule's page: its metadata, and its doc comment with what each example really reports. */
export async function pageOf(rule: NamedRule): Promise<Page> {
  const sections = await Promise.all(rule.variants.map((variant) => sectionOf(rule, variant.rule, docOf(variant))));
  return { rule, summary: summaryOfRule(rule), markdown: `${[`# ${rule.name}`, ...sections].join("\n\n")}\n` };
}

export function summaryOfRule({ variants: [first] }: NamedRule): string {
  return (first && summaryOf(docOf(first))) ?? "";
}

export function languageName({ query: { language } }: Rule): string {
  return LANGUAGES[language] ?? language;
}

export function docOf({ rule, path }: Variant): DocPart[] {
  return parseDocComment((path && readIfPresent(path)) ?? "", rule.name);
}

async function sectionOf(named: NamedRule, rule: Rule, parts: readonly DocPart[]): Promise<string> {
  const examples = await runExamples(named, parts);
  const isNested = named.variants.length > 1;
  const blocks = withOptions(withFacts(parts, factsOf(named, rule)), rule).flatMap((part) => {
    if (part.kind === "prose") return isNested ? part.text.replace(/^#+ /gm, "#$&") : part.text;
    return exampleBlocks(examples.find(({ block }) => block === part) ?? { block: part });
  });
  return [...(isNested ? [`## ${languageName(rule)}`] : []), ...blocks].join("\n\n");
}

/** The facts follow the summary. */
function withFacts(parts: readonly DocPart[], facts: string): DocPart[] {
  const [first, ...others] = parts;
  if (first?.kind !== "prose" || !summaryOf(parts)) return [{ kind: "prose", text: facts }, ...parts];
  const [summary, ...paragraphs] = first.text.split("\n\n");
  return [{ kind: "prose", text: [summary, facts, ...paragraphs].join("\n\n") }, ...others];
}

/** The table opens the comment's own section on options, or else a new one. */
function withOptions(parts: readonly DocPart[], { options }: Rule): readonly DocPart[] {
  if (!options?.schema.properties) return parts;
  const text = `## Options\n\n${optionsTable(options.schema)}`;
  const index = parts.findIndex((part) => part.kind === "prose" && OPTIONS_HEADING.test(part.text));
  const own = parts[index];
  if (own?.kind !== "prose") return [...parts, { kind: "prose", text }];
  return parts.with(index, { kind: "prose", text: own.text.replace(OPTIONS_HEADING, () => text) });
}

function factsOf(named: NamedRule, rule: Rule): string {
  const { deprecated, recommended, domains = [], sources = [], severity = "info", fixKind = "none", version } = rule;
  const facts = [
    deprecated && `**Deprecated:** ${deprecated}`,
    `Category: ${inlineCode(categoryOfNamed(named))}`,
    `Language: ${languageName(rule)}`,
    `Recommended: ${recommended ? "yes" : "no"}`,
    domains.length > 0 && `Domains: ${domains.map(inlineCode).join(", ")}`,
    rule.kind === "lint" && `Default severity: ${severity}`,
    `Fix: ${fixKind}`,
    version === "next" ? "Not released yet" : `Since: ${version}`,
    ...sources.map(
      ({ tool, rule, inspired }) => `${inspired ? "Inspired by" : "Same as"} ${TOOLS[tool]}${inlineCode(rule)}`,
    ),
  ];
  return facts.flatMap((fact) => (fact ? `- ${fact}` : [])).join("\n");
}

function exampleBlocks({ block, configuration, trial }: Example): string[] {
  if (configuration) return [fenced("json", JSON.stringify(configuration, null, 2))];
  const findings = trial && expectsFinding(block) ? renderFindings(trial.source, ownFindings(trial)) : "";
  return [...captionOf(block), fenced(block.language, block.code), ...(findings ? [fenced("text", findings)] : [])];
}

function captionOf({ file }: CodeBlock): string[] {
  return file === undefined ? [] : [`${inlineCode(file)}:`];
}
