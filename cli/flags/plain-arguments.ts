import type { Options } from "yargs";
import type { Flags } from "./flags.js";

/**
 * Reads arguments that leave no room for doubt, as yargs would read them: loading it takes longer than linting a file.
 * `undefined` for anything else, mistakes included, which yargs then reads or explains.
 */
export function parsePlainArguments(args: readonly string[], declared: Record<string, Options>): Flags | undefined {
  const flags: Record<string, unknown> = {};
  const paths: string[] = [];
  for (const arg of args) {
    if (/^(?:true|false|help|)$/.test(arg)) return undefined;
    if (!arg.startsWith("-")) {
      paths.push(arg);
      continue;
    }
    const [, negation, name = "", text] = /^--(no-)?([a-z-]+)(?:=([^"'].*))?$/.exec(arg) ?? [];
    const option = Object.hasOwn(declared, name) ? declared[name] : undefined;
    const value = option && valueFor(option, text, negation !== undefined);
    if (value === undefined || (name in flags && !option?.array)) return undefined;
    flags[name] = option?.array ? [...((flags[name] as unknown[]) ?? []), value] : value;
  }
  return { ...flags, paths };
}

function valueFor({ type, choices, coerce }: Options, text: string | undefined, isNegated: boolean): unknown {
  if (type === "boolean") return text === undefined ? !isNegated : undefined;
  if (text === undefined || isNegated || choices?.includes(text) === false) return undefined;
  try {
    return coerce ? coerce(text) : text;
  } catch {
    return undefined;
  }
}
