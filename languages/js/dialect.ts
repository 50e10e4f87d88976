import { dirname, extname, join } from "node:path";
import type { Source } from "../../analyzer/host.js";
import { parseManifest } from "../../analyzer/manifest.js";

/** Which variant of JavaScript a file is, and the settings that bear on it. */
export interface JsDialect {
  readonly isTypeScript: boolean;
  readonly isJsx: boolean;
  /** A `.d.ts` file. */
  readonly isDeclaration: boolean;
  /** `script` for `.cjs`, and for `.js` in a package of `"type": "commonjs"`. */
  readonly sourceType: "module" | "script";
  /** `javascript.globals`, and those that domains and frameworks add. */
  readonly globals: readonly string[];
  readonly jsxRuntime: "transparent" | "reactClassic";
  /** The formatter's choice, which fixes follow. */
  readonly quoteStyle: "double" | "single";
  readonly jsxQuoteStyle: "double" | "single";
  /** Present for a script inside a component or a page. */
  readonly embedding?: Embedding;
}

/** What is known of the component or page that a script is part of. */
export interface Embedding {
  readonly framework: "vue" | "svelte" | "astro" | "html";
  /** Whether Biome parses the markup too: that of a page, or any under `html.experimentalFullSupportEnabled`. */
  readonly hasFullSupport?: boolean;
  /** Names that the markup around the script may read. */
  readonly readNames: ReadonlySet<string>;
  /** Names that the markup may assign, as a two-way binding does. */
  readonly writtenNames: ReadonlySet<string>;
  /** Variables that the framework declares for the script, as Svelte does for `$: total = …`. They are not globals. */
  readonly declaredNames?: readonly string[];
}

interface JsConfiguration {
  readonly javascript?: Partial<Pick<JsDialect, "globals" | "jsxRuntime">> & {
    readonly parser?: { readonly jsxEverywhere?: boolean };
    readonly formatter?: Partial<Pick<JsDialect, "quoteStyle" | "jsxQuoteStyle">>;
  };
}

export function isJsPath(path: string): boolean {
  return /\.(?:[cm]?[jt]s|[jt]sx)$/i.test(path);
}

/** `extension` stands in for the path's own when the code is embedded. */
export function dialectOf(source: Source, extension: string = extname(source.path).toLowerCase()): JsDialect {
  const { javascript } = source.configuration as JsConfiguration;
  const isTypeScript = extension.includes("ts");
  const isScript = extension === ".cjs" || (extension === ".js" && isInCommonJsPackage(source));
  return {
    isTypeScript,
    isJsx: extension.endsWith("x") || (!isTypeScript && javascript?.parser?.jsxEverywhere !== false),
    isDeclaration: /\.d\.(?:[cm]?ts|[^./\\]+\.ts)$/i.test(source.path),
    sourceType: isScript ? "script" : "module",
    globals: javascript?.globals ?? [],
    jsxRuntime: javascript?.jsxRuntime ?? "transparent",
    quoteStyle: javascript?.formatter?.quoteStyle ?? "double",
    jsxQuoteStyle: javascript?.formatter?.jsxQuoteStyle ?? "double",
  };
}

function isInCommonJsPackage({ path, host }: Source): boolean {
  for (let directory = dirname(path); ; directory = dirname(directory)) {
    const manifest = host.readFile(join(directory, "package.json"));
    if (manifest !== undefined) return parseManifest(manifest)?.type === "commonjs";
    if (directory === host.root || dirname(directory) === directory) return false;
  }
}
