import { readFileSync } from "node:fs";
import { sep } from "node:path";
import { parse } from "jsonc-parser";
import type { Host, Source } from "../../analyzer/host.js";
import { ProjectHost } from "../../analyzer/project-host.js";
import { AuthoringError } from "../../scaffold/authoring-error.js";
import { readIfPresent } from "../../scaffold/project/folders.js";
import type { NamedRule } from "../../scaffold/project/named-rules.js";
import { configurationWith, parseJsonc } from "../../scaffold/trial/configuration.js";
import { hasGainedCarriageReturns } from "../snapshots/store.js";
import type { SpecFile } from "./discovery.js";

/** A spec file, read: one source, or one for each of its snippets. */
export interface SpecInputs {
  readonly text: string;
  readonly optionsText: string | undefined;
  readonly sources: readonly Source[];
}

type Restore = (text: string) => string;

export function readInputs(rule: NamedRule, { path, optionsPath }: SpecFile, folder: string): SpecInputs {
  const asCommitted: Restore = hasGainedCarriageReturns(path)
    ? (text) => text.replaceAll("\r\n", "\n")
    : (text) => text;
  const text = asCommitted(readText(path));
  const optionsText = optionsPath && asCommitted(readText(optionsPath));
  const configuration = optionsPath ? configurationIn(rule, optionsText ?? "", optionsPath) : {};
  const shared = { configuration, host: hostWithin(folder, asCommitted) };
  const snippets = snippetsIn(rule, path, text);
  const sources = snippets
    ? snippets.map((snippet) => ({ ...shared, path: path.replace(/\.jsonc$/, ".cjs"), text: snippet }))
    : [{ ...shared, path, text }];
  return { text, optionsText, sources };
}

/** An options file is a biome.json, in which a top-level `options` is short for the rule's own. */
function configurationIn(rule: NamedRule, text: string, path: string): object {
  const value = parseJsonc(text, path);
  if (typeof value !== "object" || value === null) throw new AuthoringError(`${path} must hold an object.`);
  const { options, ...rest }: { options?: unknown } = value;
  const stray = Object.keys(rest).find((key) =>
    rule.variants.some(({ rule }) => rule.options?.schema.properties?.[key]),
  );
  if (stray && options === undefined && !("linter" in rest || "assist" in rest))
    throw new AuthoringError(`In ${path}, put \`${stray}\` inside \`{ "options": { ... } }\`.`);
  return options === undefined ? rest : { ...rest, ...configurationWith(rule, { options }) };
}

function readText(path: string): string {
  return readFileSync(path, "utf8").replace(/^\uFEFF/, "");
}

/** The spec folder is the whole world, so the package.json of the repository around it has no say. */
function hostWithin(root: string, asCommitted: Restore): Host {
  return new ProjectHost(root, (path) => {
    const text = path.startsWith(root + sep) ? readIfPresent(path) : undefined;
    return text && asCommitted(text);
  });
}

function snippetsIn({ variants }: NamedRule, path: string, text: string): string[] | undefined {
  if (!path.endsWith(".jsonc") || !variants.some(({ rule }) => rule.query.language === "js")) return undefined;
  if (!isListOfStrings(parse(text, [], { allowTrailingComma: true }))) return undefined;

  const snippets = parseJsonc(text, "The list of snippets") as string[];
  const repeated = snippets.find((snippet, index) => snippets.indexOf(snippet) !== index);
  if (repeated !== undefined) throw new AuthoringError(`This snippet is listed twice: ${JSON.stringify(repeated)}`);
  return snippets;
}

function isListOfStrings(value: unknown): boolean {
  return Array.isArray(value) && value.length > 0 && value.every((item) => typeof item === "string");
}
