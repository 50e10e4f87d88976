import { isDeepStrictEqual } from "node:util";
import { applyEdits, type JSONPath, modify, parse } from "jsonc-parser";
import { LineIndex } from "../analyzer/lines.js";
import { isRecord } from "../workspace/configuration/layer.js";
import type { Levels, Translation } from "./eslint-translation.js";

/** The text of a configuration with the translation written into it. Comments and other settings stay. */
export function applyTranslation(text: string, { levels, overrides, exclusions, globals }: Translation): string {
  const document = new JsonDocument(text);
  if (exclusions.length > 0) document.append(["files", "includes"], exclusions, ["**"]);
  if (globals.length > 0) document.append(["javascript", "globals"], globals);
  for (const [target, level] of levels) {
    const path = ["linter", "rules", ...target.split("/")];
    // One level for the whole group says more than ESLint's configuration does.
    if (typeof document.get(path.slice(0, -1)) === "string") continue;
    document.set(isRecord(document.get(path)) ? [...path, "level"] : path, level);
  }
  const entries = overrides.map(({ includes, levels }) => ({ includes, linter: { rules: byGroup(levels) } }));
  if (entries.length > 0) document.append(["overrides"], entries);
  return document.text;
}

/** Only the rules that a configuration names run, as in ESLint. */
export function withoutPreset(text: string): string {
  const document = new JsonDocument(text);
  document.set(["linter", "rules", "recommended"], undefined);
  document.set(["linter", "rules", "preset"], "none");
  return document.text;
}

function byGroup(levels: Levels): object {
  const groups: Record<string, Record<string, string>> = {};
  for (const [target, level] of levels) {
    const [group = "", name = ""] = target.split("/");
    groups[group] = { ...groups[group], [name]: level };
  }
  return groups;
}

class JsonDocument {
  text: string;

  constructor(text: string) {
    this.text = text.trim() === "" ? "{}\n" : text;
  }

  get(path: JSONPath): unknown {
    return path.reduce((value, key) => value?.[key], parse(this.text, [], { allowTrailingComma: true })) ?? undefined;
  }

  set(path: JSONPath, value: unknown): void {
    if (this.get(path) === value) return;
    // `null` stands for an absent section, but nothing can be written into it.
    const parent = path.slice(0, -1);
    if (parent.length > 0 && this.get(parent) === undefined) this.set(parent, {});
    const indentation = /^[ \t]+(?=")/m.exec(this.text)?.[0] ?? "\t";
    const formattingOptions = {
      insertSpaces: !indentation.includes("\t"),
      tabSize: indentation.includes("\t") ? 2 : indentation.length,
      eol: new LineIndex(this.text).ending,
    };
    this.text = applyEdits(this.text, modify(this.text, path, value, { formattingOptions }));
  }

  /** Adds the items that the list lacks. */
  append(path: JSONPath, items: readonly unknown[], initial: readonly unknown[] = []): void {
    if (this.get(path) === undefined) this.set(path, initial);
    for (const item of items) {
      const list = this.get(path) as unknown[];
      if (!list.some((each) => isDeepStrictEqual(JSON.parse(JSON.stringify(each)), item)))
        this.set([...path, list.length], item);
    }
  }
}
