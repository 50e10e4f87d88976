import { wordsOf } from "../words.js";
import { THEME } from "./defaults.generated.js";
import { NAMESPACES, namespaceOf } from "./namespaces.js";

/** The variables of Tailwind's default theme, as a project's `@theme` rules have changed them. */
export class Theme {
  readonly #variables = new Map<string, string>();

  constructor() {
    for (const [namespace, entries] of Object.entries(THEME)) {
      for (const [key, value = ""] of wordsOf(entries).map((entry) => entry.split("="))) {
        this.#variables.set(`--${namespace}-${key}`, value);
      }
    }
  }

  /** Takes one declaration of a `@theme` rule. The value `initial` removes a variable, a namespace or everything. */
  declare(name: string, value: string): void {
    if (value !== "initial") this.#variables.set(name, value);
    else if (name === "--*") this.#variables.clear();
    else if (!name.endsWith("-*")) this.#variables.delete(name);
    else {
      const members = [...this.#variables.keys()].filter((variable) => isIn(name.slice(2, -2), variable));
      for (const variable of members) this.#variables.delete(variable);
    }
  }

  valueOf(namespace: string, key: string): string | undefined {
    const variable = `--${namespace}-${key}`;
    // A name such as `--text-lg--line-height` only adds to another variable.
    const value = key.includes("--") ? undefined : this.#variables.get(variable);
    return value !== undefined && isIn(namespace, variable) ? value : undefined;
  }
}

/** A variable of a built-in namespace is in no other, so `--font-weight-bold` is not a font. */
function isIn(namespace: string, variable: string): boolean {
  const builtIn = NAMESPACES.includes(namespace) ? namespace : undefined;
  return variable.startsWith(`--${namespace}-`) && namespaceOf(variable) === builtIn;
}
