import { resolve } from "node:path";
import type { Plugin } from "rolldown";
import { groupBy } from "../../analyzer/grouping.js";
import type { Rule } from "../../analyzer/rule.js";
import { outlineOf } from "../../analyzer/stand-in.js";
import { builtinPlugins } from "../../rules/registry.generated.js";
import { builtinLayout } from "../../scaffold/project/layout.js";
import { findRuleFiles } from "../../scaffold/project/rule-files.js";

const PREFIX = "\0rules:";

const files = findRuleFiles(builtinLayout(process.cwd()));
const rules = builtinPlugins.flatMap(({ name: group, rules }) =>
  rules.map((rule) => ({ rule, group, chunk: chunkOf(rule, group) })),
);
const rulesByChunk = groupBy(rules, ({ chunk }) => chunk);

/** Rules that tend to be on together share a chunk. */
function chunkOf({ query, kind, recommended, domains }: Rule, group: string): string {
  if (query.language !== "js" || kind === "assist") return `rules-${query.language}-${kind}`;
  // They bring large tables and the CSS parser.
  if (domains?.includes("tailwind")) return "rules-js-tailwind";
  if (domains?.length) return "rules-js-domains";
  return recommended ? "rules-js-recommended" : `rules-js-${group}`;
}

/** Puts stand-ins in place of the registry's rules, and the rules themselves in chunks that those load. */
export function lazyRules(): Plugin {
  return {
    name: "lazy-rules",
    buildStart() {
      for (const name of rulesByChunk.keys()) {
        this.emitFile({ type: "chunk", id: PREFIX + name, fileName: `${name}.cjs` });
      }
    },
    resolveId: (id) => (id.startsWith(PREFIX) ? id : undefined),
    load(id) {
      if (id.startsWith(PREFIX)) return chunkSource(id.slice(PREFIX.length));
      return id === resolve("rules/registry.generated.ts") ? registrySource() : undefined;
    },
  };
}

function chunkSource(name: string): string {
  const exports = rulesByChunk.get(name)?.map(({ rule }) => {
    const file = files.find((each) => each.name === rule.name && each.language === rule.query.language);
    return `export { default as ${rule.name} } from ${JSON.stringify(file?.path)};`;
  });
  return exports?.join("\n") ?? "";
}

function registrySource(): string {
  const groups = [...groupBy(rules, ({ group }) => group)].map(([name, members]) => ({
    name,
    members: members.map(({ rule, chunk }) => [outlineOf(rule), `./${chunk}.cjs`]),
  }));
  return `
    import { StandIn } from "../analyzer/stand-in.js";
    export const builtinPlugins = JSON.parse(${JSON.stringify(JSON.stringify(groups))}).map(({ name, members }) => ({
      name,
      rules: members.map(([outline, chunk]) => new StandIn(outline, () => __launcherRequire(chunk)[outline.name])),
    }));`;
}
