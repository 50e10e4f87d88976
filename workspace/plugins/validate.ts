import type { Plugin } from "../../analyzer/plugin.js";
import type { Rule } from "../../analyzer/rule.js";
import { PluginError } from "./errors.js";

const NAME = /^[A-Za-z][\w-]*$/;
const EXPECTED = "`export default definePlugin({ name, rules })`";

/** Checks what the type checker would have, had it run. */
export function assertPlugin(value: unknown, path: string): asserts value is Plugin {
  const fault = pluginFault(value);
  if (fault) throw new PluginError(`${path} ${fault}`);
}

function pluginFault(value: unknown): string | undefined {
  if (value === undefined) return `has no default export. A plugin ends in ${EXPECTED}.`;
  if (typeof value !== "object" || value === null) return `must have ${EXPECTED}, but exports a ${typeof value}.`;
  if ("query" in value) return `exports a single rule. List it in ${EXPECTED}.`;

  const { name, rules } = value as Partial<Plugin>;
  if (!isName(name)) return `must give its plugin a \`name\` of letters, digits, "-" and "_", as in ${EXPECTED}.`;
  if (!Array.isArray(rules)) return `must give its plugin an array of \`rules\`, as in ${EXPECTED}.`;

  const seen = new Set<string>();
  for (const [index, rule] of (rules as readonly Rule[]).entries()) {
    const fault = ruleFault(rule);
    if (fault) return `lists ${isName(rule?.name) ? `the rule ${rule.name}` : `\`rules[${index}]\``}, which ${fault}.`;
    const key = `${rule.kind} ${rule.query.language} ${rule.name}`;
    if (seen.has(key)) return `lists two rules named ${rule.name} for the same language.`;
    seen.add(key);
  }
  return undefined;
}

function ruleFault(rule: Partial<Rule> | undefined): string | undefined {
  if (rule?.kind !== "lint" && rule?.kind !== "assist") return "was not made by `declareLintRule` or `declareAssist`";
  if (!isName(rule.name)) return 'needs a `name` of letters, digits, "-" and "_"';
  if (typeof rule.query?.select !== "function") return 'needs a `query`, such as `ast("CallExpression")`';
  if (typeof rule.run !== "function") return "needs a `run` function";
  if (typeof rule.diagnostic !== "function") return "needs a `diagnostic` function";
  if (rule.action !== undefined && typeof rule.action !== "function") return "has an `action` that is not a function";
  if (![undefined, "info", "warn", "error"].includes(rule.severity)) {
    return 'has a `severity` other than "info", "warn" or "error"';
  }
  if (![undefined, "safe", "unsafe"].includes(rule.fixKind)) return 'has a `fixKind` other than "safe" or "unsafe"';
  if (rule.options !== undefined && typeof rule.options?.schema !== "object") {
    return "has `options` that were not made by `defineOptions`";
  }
  return undefined;
}

function isName(name: unknown): name is string {
  return typeof name === "string" && NAME.test(name);
}
