import { dirname, join, relative, sep } from "node:path";
import type { Source } from "../../analyzer/host.js";
import type { FormatterSection } from "../../schema/configuration.js";

/** What the `.editorconfig` at or above the project's root says about a file. Like Biome, it reads only that one. */
export function editorconfigFor({ path, host }: Source): FormatterSection {
  for (let directory = host.root; ; directory = dirname(directory)) {
    const text = host.readFile(join(directory, ".editorconfig"));
    if (text !== undefined) return toSection(propertiesFor(relative(directory, path).replaceAll(sep, "/"), text));
    if (dirname(directory) === directory) return {};
  }
}

function propertiesFor(path: string, text: string): Map<string, string> {
  const properties = new Map<string, string>();
  let applies = false;
  for (const line of text.split(/\r\n?|\n/)) {
    const glob = /^\s*\[(.+)\]\s*([#;].*)?$/.exec(line)?.[1];
    if (glob !== undefined) applies = matches(glob, path);
    const [, key, value] = /^\s*(\w+)\s*=\s*(\w+)/.exec(line.toLowerCase()) ?? [];
    if (applies && key && value) properties.set(key, value);
  }
  return properties;
}

const GLOB_TOKEN = /\\.|\*\*\/?|\[!?[^\]/]+\]|\{[^{},]*\}|./gs;

function matches(glob: string, path: string): boolean {
  let depth = 0;
  const pattern = glob.replace(/^\//, "").replace(GLOB_TOKEN, (token) => {
    if (token.startsWith("**")) return token === "**" ? ".*" : "(?:.*/)?";
    if (token === "*") return "[^/]*";
    if (token === "?") return "[^/]";
    if (token === "{") depth++;
    if (token === "{") return "(?:";
    if (token === "," && depth > 0) return "|";
    if (token === "}" && depth-- > 0) return ")";
    if (/^\[./.test(token)) return token.replace("[!", "[^");
    return token.replace(/^\\/, "").replace(/[^\w/]/g, "\\$&");
  });
  try {
    return new RegExp(`^${glob.includes("/") ? "" : "(?:.*/)?"}${pattern}$`).test(path);
  } catch {
    return false;
  }
}

function toSection(properties: ReadonlyMap<string, string>): FormatterSection {
  const pick = <Value extends string>(key: string, values: readonly Value[]): Value | undefined =>
    values.find((value) => value === properties.get(key));
  const size = properties.get("indent_size");
  const width = Number(size === "tab" ? properties.get("tab_width") : size);
  const finalNewline = pick("insert_final_newline", ["true", "false"]);
  return {
    indentStyle: pick("indent_style", ["tab", "space"]),
    indentWidth: Number.isInteger(width) && width <= 24 ? width : undefined,
    lineEnding: pick("end_of_line", ["lf", "crlf", "cr"]),
    trailingNewline: finalNewline && finalNewline === "true",
  };
}
