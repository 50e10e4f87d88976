import { join } from "node:path";
import { splitCategory } from "../analyzer/category.js";
import type { RuleDescription } from "../report/settings.js";
import { isBuiltinGroup } from "../workspace/index.js";
import { fenced } from "./docs/markdown.js";
import { docOf } from "./docs/page.js";
import { PAGE_HEADER } from "./generate/docs.js";
import { readGenerated } from "./generate/output.js";
import { builtinRules, type FoundRule, pluginRules } from "./project/find-rule.js";
import { loadRules } from "./project/load-rules.js";
import { locateProject } from "./project/locate.js";
import { categoryOfNamed } from "./project/named-rules.js";
import { findRuleFiles } from "./project/rule-files.js";

/** The documentation of the rules that have any. Each category comes with a directory in which its rule has run. */
export async function describeRules(directories: ReadonlyMap<string, string>): Promise<Map<string, RuleDescription>> {
  const found = await builtinRules();
  const searched = new Set<string>();
  for (const [category, directory] of directories) {
    const { group = "" } = splitCategory(category);
    if (isBuiltinGroup(group) || searched.has(group)) continue;
    searched.add(group);
    // A description is not worth failing the report for, and the reporter has the findings' words to fall back on.
    found.push(...(await rulesOfGroup(group, directory).catch(() => [])));
  }
  return new Map(
    found.flatMap((each) => {
      const category = categoryOfNamed(each.rule);
      const description = directories.has(category) && descriptionIn(markdownOf(each));
      return description ? [[category, description]] : [];
    }),
  );
}

async function rulesOfGroup(group: string, directory: string): Promise<FoundRule[]> {
  const project = await locateProject(directory);
  const layout = project.layouts.find(({ pluginName }) => pluginName === group);
  if (!layout) return pluginRules(project);
  return (await loadRules(findRuleFiles(layout))).rules.map((rule) => ({ rule, docsFolders: [] }));
}

/** The page that came with the rule, or else its doc comment. Making a page would run the examples. */
function markdownOf({ rule, docsFolders }: FoundRule): string {
  const shipped = docsFolders.map((folder) => readGenerated(join(folder, `${rule.name}.md`))).find(Boolean);
  if (shipped) return shipped.replace(PAGE_HEADER, "").trim();
  const parts = rule.variants.flatMap(docOf);
  return parts.map((part) => (part.kind === "prose" ? part.text : fenced(part.language, part.code))).join("\n\n");
}

/** The prose from the summary down to the next heading or example, without the list of facts. */
function descriptionIn(markdown: string): RuleDescription | undefined {
  const [introduction = ""] = markdown.replace(/^(?:#.*\s*)*/, "").split(/^(?:#|```)/m);
  const [summary, ...others] = introduction
    .split(/\n\s*\n/)
    .filter((paragraph) => paragraph.trim() !== "" && !/^- Category: /m.test(paragraph))
    .map((paragraph) => paragraph.trim());
  if (summary === undefined) return undefined;
  return { summary: summary.replace(/\s+/g, " "), text: [summary, ...others].join("\n\n"), markdown };
}
