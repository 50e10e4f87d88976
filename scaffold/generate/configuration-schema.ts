import { join } from "node:path";
import { groupBy } from "../../analyzer/grouping.js";
import type { JsonSchema } from "../../analyzer/options.js";
import { buildConfigurationSchema, type GroupDescription } from "../../schema/configuration-schema.js";
import { type Page, summaryOfRule } from "../docs/page.js";
import { pluginRules } from "../project/find-rule.js";
import { byCodeUnits } from "../project/folders.js";
import { isBuiltin, type Layout } from "../project/layout.js";
import { locateProject } from "../project/locate.js";
import { namedRulesOf } from "../project/named-rules.js";
import { GENERATED_NOTICE, type Output } from "./output.js";
import { formatTypeScript, typesOf } from "./typescript.js";

export type Summarized = Pick<Page, "rule" | "summary">;

/** The JSON Schema that editors read. A plugin's also describes the built-in rules and the project's other plugins. */
export async function schemaOutputs(layout: Layout, pages: readonly Summarized[]): Promise<Output[]> {
  if (!isBuiltin(layout)) {
    const schema = schemaOf([...(await builtinSummaries()), ...(await installedSummaries(layout)), ...pages]);
    return [{ path: join(layout.root, "schema.json"), text: json(schema) }];
  }

  const schema = schemaOf(pages);
  const types = await formatTypeScript(`// ${GENERATED_NOTICE}\n${await typesOf(schema, "EcotoneConfiguration")}`);
  return [
    { path: join(layout.root, "schema", "configuration.generated.json"), text: json(schema) },
    { path: join(layout.root, "schema", "configuration-types.generated.ts"), text: types },
    { path: join(layout.rules, "summaries.generated.ts"), text: summariesModule(pages) },
  ];
}

/** An installed package has no doc comments to read the summaries from. */
function summariesModule(pages: readonly Summarized[]): string {
  const entries = pages.map(({ rule, summary }) => `  ${rule.name}: ${JSON.stringify(summary)},\n`).sort();
  return `// ${GENERATED_NOTICE}\nexport const summaries: Readonly<Record<string, string>> = {\n${entries.join("")}};\n`;
}

async function builtinSummaries(): Promise<Summarized[]> {
  const { builtinPlugins } = await import("../../rules/registry.generated.js");
  const { summaries } = await import("../../rules/summaries.generated.js");
  return namedRulesOf(builtinPlugins).map((rule) => ({ rule, summary: summaries[rule.name] ?? "" }));
}

async function installedSummaries({ root }: Layout): Promise<Summarized[]> {
  return (await pluginRules(await locateProject(root))).map(({ rule }) => ({ rule, summary: summaryOfRule(rule) }));
}

function schemaOf(pages: readonly Summarized[]): JsonSchema {
  const sorted = pages.toSorted((left, right) => byCodeUnits(left.rule.name, right.rule.name));
  const groups = [...groupBy(sorted, ({ rule }) => rule.group)].map(
    ([name, members]): GroupDescription => ({
      name,
      rules: members.flatMap(({ rule: { variants }, summary }) =>
        variants.map(({ rule: { name, kind, fixKind, options } }) => ({
          name,
          kind,
          summary,
          hasFix: fixKind !== undefined,
          optionsSchema: options?.schema,
        })),
      ),
    }),
  );
  return buildConfigurationSchema(groups) as JsonSchema;
}

function json(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
