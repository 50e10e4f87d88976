import { codeList } from "../../../analyzer/nearest-name.js";
import type { Problem } from "../../problem.js";
import { type BiomeChoice, reasonOf } from "./project-biome.js";

/** What a configuration enforces under Biome, and neither Ecotone nor the project's Biome runs. */
export class Omissions {
  readonly rules = new Set<string>();
  readonly plugins = new Set<string>();
  /** Kinds of code, such as `Markdown files`. */
  readonly code = new Set<string>();
  /** Notices that point at a place in a configuration. */
  readonly ignoredSettings: Problem[] = [];
  readonly #causes = new Set<BiomeChoice>();

  add(kind: "rules" | "plugins" | "code", names: readonly string[], cause: BiomeChoice): void {
    for (const name of names) this[kind].add(name);
    if (names.length > 0) this.#causes.add(cause);
  }

  /** Those, and then one notice for all that does not run. */
  get notices(): Problem[] {
    const { rules, plugins, code } = this;
    const sentences = [
      rules.size > 0 && `Ecotone does not have these rules: ${codeList([...rules].sort())}.`,
      plugins.size > 0 && `Ecotone does not run plugins written for Biome: ${codeList(plugins)}.`,
      code.size > 0 && `Ecotone does not check ${[...code].sort().join(", or ")}.`,
    ].filter(Boolean);
    if (sentences.length === 0) return this.ignoredSettings;
    const reasons = [...this.#causes].map((each) =>
      typeof each === "string" ? reasonOf(each) : `${each.name} lacks them too`,
    );
    const help = `Biome would run these, but ${reasons.sort().join(", or ")}. Everything else runs, and suppressions of these are left alone.`;
    return [...this.ignoredSettings, { category: "deserialize", severity: "info", message: sentences.join(" "), help }];
  }
}
