import { groupBy } from "../../analyzer/grouping.js";
import { AuthoringError } from "../authoring-error.js";
import { type Page, pageOf } from "../docs/page.js";
import type { Layout } from "../project/layout.js";
import { loadRulesOrFail } from "../project/load-rules.js";
import { findRuleFiles, type RuleFile } from "../project/rule-files.js";
import { schemaOutputs } from "./configuration-schema.js";
import { docsOutputs } from "./docs.js";
import { optionsOutputs } from "./options.js";
import { isStale, type Output, writeOutput } from "./output.js";
import { registryOutputs } from "./registry.js";

export interface GenerateOptions {
  /** Write nothing. */
  readonly check?: boolean;
  readonly write?: (output: Output) => void;
}

/** Brings the generated files up to date, and returns those that were not. */
export async function generate(layouts: readonly Layout[], options: GenerateOptions = {}): Promise<Output[]> {
  const sources = await generateSources(layouts, options);
  // Rules import the sources, so the rest cannot be judged while those are stale.
  if (options.check && sources.length > 0) return sources;

  const documented = await Promise.all(layouts.map(async (layout) => ({ layout, pages: await pagesOf(layout) })));
  // One configuration names all of a project's plugins, so each schema describes them all.
  const allPages = documented.flatMap(({ pages }) => pages);
  const outputs = await Promise.all(
    documented.map(async ({ layout, pages }) => [
      ...docsOutputs(layout, pages),
      ...(await schemaOutputs(layout, allPages)),
    ]),
  );
  return [...sources, ...update(outputs.flat(), options)];
}

/** The part that follows from the files alone. It runs no rule, so it works however broken they are. */
export async function generateSources(layouts: readonly Layout[], options: GenerateOptions = {}): Promise<Output[]> {
  const registries = update(
    layouts.flatMap((layout) => registryOutputs(layout, findRuleFiles(layout))),
    options,
  );
  return [...registries, ...update((await Promise.all(layouts.map(optionsOutputs))).flat(), options)];
}

async function pagesOf(layout: Layout): Promise<Page[]> {
  const files = findRuleFiles(layout);
  assertOneGroupPerName(files);
  return Promise.all((await loadRulesOrFail(files)).map(pageOf));
}

function assertOneGroupPerName(files: readonly RuleFile[]): void {
  for (const [first, ...others] of groupBy(files, ({ name }) => name).values()) {
    const clash = others.find(({ group, language }) => group !== first?.group || language === first.language);
    if (!first || !clash) continue;
    throw new AuthoringError(
      `${first.path} and ${clash.path} have one name. Only rules of one group, in different languages, may share a name.`,
    );
  }
}

function update(outputs: readonly Output[], { check, write = writeOutput }: GenerateOptions): Output[] {
  const stale = outputs.filter(isStale);
  if (!check) for (const output of stale) write(output);
  return stale;
}
