import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, extname, join } from "node:path";
import { FLAT_NAMES, LEGACY_NAMES } from "../bridges/eslint/configuration-files.js";
import { ConfigurationError, importTypeScript, parseJson, readText, tryReadText } from "../workspace/index.js";
import { fromIgnoreLine, fromLegacyPattern } from "./eslint-globs.js";

/** One entry of a flat configuration. The older format is converted to these. */
export interface EslintBlock {
  readonly files?: readonly unknown[];
  readonly ignores?: readonly unknown[];
  readonly rules?: Readonly<Record<string, unknown>>;
  readonly languageOptions?: { readonly globals?: Readonly<Record<string, unknown>> };
}

export interface EslintConfig {
  readonly path: string;
  readonly blocks: readonly EslintBlock[];
  /** Entries of `extends` that are not installed. */
  readonly unresolved: readonly string[];
}

interface LegacyConfig extends Pick<EslintBlock, "rules"> {
  readonly extends?: string | string[];
  readonly globals?: Record<string, unknown>;
  readonly ignorePatterns?: string | string[];
  readonly files?: string | string[];
  readonly excludedFiles?: string | string[];
  readonly overrides?: LegacyConfig[];
}

/** Finds and evaluates the ESLint configuration of `directory`. Throws `ConfigurationError` or `PluginError`. */
export async function readEslintConfig(directory: string): Promise<EslintConfig> {
  const find = (names: readonly string[]): string | undefined =>
    names.map((name) => join(directory, name)).find(existsSync);
  const flat = find(FLAT_NAMES);
  if (flat) {
    const exported = await (await importTypeScript(flat)).default;
    const blocks = [typeof exported === "function" ? await exported() : exported].flat(Number.POSITIVE_INFINITY);
    return { path: flat, blocks: blocks.filter((block) => typeof block === "object" && block), unresolved: [] };
  }

  const path = find([...LEGACY_NAMES, "package.json"]);
  const value = path === undefined ? undefined : await readLegacyFile(path);
  const config = path?.endsWith("package.json") ? Object(value).eslintConfig : value;
  if (!path || !config) throw failure(directory, "This directory has no ESLint configuration.");
  const unresolved: string[] = [];
  const ignoreLines = tryReadText(join(directory, ".eslintignore"))?.split(/\r?\n/) ?? [];
  const blocks = await legacyBlocks(config, path, {}, { unresolved, chain: [] });
  return { path, blocks: [{ ignores: ignoreLines.flatMap(fromIgnoreLine) }, ...blocks], unresolved };
}

async function readLegacyFile(path: string): Promise<unknown> {
  if (/^\.[cm]?js$/.test(extname(path))) return (await importTypeScript(path)).default;
  const { text } = readText(path);
  if (!/\.ya?ml$/.test(path) && /^\s*[{/]/.test(text)) return parseJson(path, text, true);
  throw failure(path, "An ESLint configuration in YAML cannot be read. Save it as `.eslintrc.json` first.");
}

interface Trail {
  readonly unresolved: string[];
  /** The `extends` entries that led here. */
  readonly chain: readonly string[];
}

async function legacyBlocks(
  config: LegacyConfig,
  path: string,
  outer: EslintBlock,
  trail: Trail,
): Promise<EslintBlock[]> {
  const patterns = (list: string | string[] = []): string[] => [list].flat().map(fromLegacyPattern);
  const scope = config.files ? { files: patterns(config.files), ignores: patterns(config.excludedFiles) } : outer;
  const blocks: EslintBlock[] = [{ ignores: [config.ignorePatterns ?? []].flat().flatMap(fromIgnoreLine) }];
  for (const entry of [config.extends ?? []].flat().filter((each) => !trail.chain.includes(each))) {
    const base = await readExtended(entry, path).catch(() => undefined);
    if (!base?.config) trail.unresolved.push(entry);
    else
      blocks.push(...(await legacyBlocks(base.config, base.path, scope, { ...trail, chain: [...trail.chain, entry] })));
  }
  blocks.push({ ...scope, rules: config.rules ?? {}, languageOptions: { globals: config.globals } });
  for (const override of config.overrides ?? []) blocks.push(...(await legacyBlocks(override, path, scope, trail)));
  return blocks;
}

async function readExtended(entry: string, from: string): Promise<{ path: string; config: LegacyConfig | undefined }> {
  const [, plugin, name = ""] = /^(?:plugin:(.+)\/|eslint:)([^/]+)$/.exec(entry) ?? [];
  const request = name ? (plugin ? packageName(plugin, "eslint-plugin") : "@eslint/js") : undefined;
  const isPath = entry.startsWith(".") || entry.startsWith("/");
  const path =
    isPath && existsSync(join(dirname(from), entry)) && extname(entry) !== "" ? join(dirname(from), entry) : undefined;
  const require = createRequire(from);
  const resolved = path ?? require.resolve(request ?? (isPath ? entry : packageName(entry, "eslint-config")));
  const value = Object(/\.c?js$/.test(resolved) ? require(resolved) : await readLegacyFile(resolved));
  return { path: resolved, config: request ? value.configs?.[name] : value };
}

/** ESLint lets `airbnb` stand for `eslint-config-airbnb`, and `@acme/web` for `@acme/eslint-config-web`. */
function packageName(short: string, prefix: string): string {
  const [, scope = "", rest = ""] = /^(@[^/]+)?\/?(.*)$/.exec(short) ?? [];
  const name = rest.startsWith(prefix) ? rest : [prefix, rest].filter(Boolean).join("-");
  return scope ? `${scope}/${name}` : name;
}

function failure(path: string, message: string): ConfigurationError {
  return new ConfigurationError([{ category: "migrate", severity: "error", message, path }]);
}
