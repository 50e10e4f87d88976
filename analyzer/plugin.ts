import { categoryFrom } from "./category.js";
import type { Rule } from "./rule.js";

/** A named group of rules and assists. Each built-in group is one. */
export interface Plugin {
  /** The group in configuration keys and categories: `lint/<name>/<rule>`. */
  readonly name: string;
  /** Rules for different languages may share a name, and are then configured as one. */
  readonly rules: readonly Rule[];
}

/** Declares a plugin. Make it the default export of the module that `plugins` names in the configuration. */
export function definePlugin(plugin: Plugin): Plugin {
  return plugin;
}

export function categoryOf(plugin: Plugin, rule: Rule): string {
  return categoryFrom(rule.kind, plugin.name, rule.name);
}
