import { basename, dirname, extname, resolve } from "node:path";
import { declareLintRule, findNearestFile, replace } from "ecotone";
import { compilerOptions, type JsFile, projectSpecifier } from "ecotone/js";
import { useImportExtensionsOptions } from "../../../rule-options/generated.js";

/**
 * Require relative imports to name the file in full.
 *
 * Node and browsers look for exactly the path that is written. They add no extension and no `index`.
 *
 * A fix that writes `.ts` or the like is unsafe if only a declaration file has that name, or if tsconfig.json sets
 * neither `allowImportingTsExtensions` nor `rewriteRelativeImportExtensions`. Use `forceJsExtensions` in such a
 * project.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,file=cart.js
 * export const items = [];
 * ```
 *
 * ```js,expect_diagnostic,file=checkout.js
 * import { items } from "./cart";
 * ```
 *
 * ### Valid
 *
 * ```js,file=cart.js
 * export const items = [];
 * ```
 *
 * ```js,file=checkout.js
 * import { items } from "./cart.js";
 * ```
 */
export default declareLintRule({
  name: "useImportExtensions",
  version: "0.1.0",
  severity: "warn",
  fixKind: "safe",
  domains: ["project"],
  sources: [{ tool: "eslint", rule: "import/extensions", inspired: true }],
  options: useImportExtensionsOptions,
  query: projectSpecifier(),

  run({ node, file, modules, options }) {
    if (node.owner.type === "TSImportType" || node.literal.type === "TemplateLiteral") return;
    const [, written = "", query = ""] = /^(\.\.?(?:\/[^?#]*)?)([?#].*)?$/.exec(node.value) ?? [];
    const target = written ? modules.resolve(node.value) : undefined;
    if (target?.kind !== "file") return;
    // Biome does not find `a.tsx` as `a.jsx`, nor a declaration file by the name of the script that it describes.
    const isDeclaration = /\.d\.[cm]?ts$/.test(target.path);
    if (written.endsWith(".jsx") ? !target.path.endsWith(".jsx") : isDeclaration && /\.[cm]?js$/.test(written)) return;

    const actual = extname(target.path).slice(1);
    const wanted =
      options.extensionMappings[actual] ?? (options.forceJsExtensions ? COMPILED[actual] : undefined) ?? actual;
    const stem = basename(target.path).replace(/(?:\.d(?=\.[cm]?ts$))?\.[^.]+$/, "");
    const named = resolve(dirname(file.path), written);
    if (
      wanted === "" ||
      ([`${stem}.${wanted}`, basename(target.path)].includes(basename(named)) && extname(named) === `.${wanted}`)
    )
      return;

    const isFolder = named === dirname(target.path);
    if (!isFolder && dirname(named) !== dirname(target.path)) return;
    const folder = isFolder ? written.replace(/\/\.?$/, "") : written.slice(0, written.lastIndexOf("/"));
    const isTypeScript = /^[cm]?tsx?$/.test(wanted);
    return {
      full: `${folder}/${stem}.${wanted}${query}`,
      isTypeScript,
      isDeclaration,
    };
  },

  diagnostic: ({ node }, { full }) => ({
    at: node,
    message: `This import should read \`${full}\`.`,
    why: "Node and browsers look for exactly the path that is written.",
  }),

  action: ({ node, file }, { full, isTypeScript, isDeclaration }) => ({
    message: "Name the file in full.",
    edits: replace({ start: node.start + 1, end: node.end - 1 }, full),
    unsafe: isTypeScript && ((isDeclaration && !node.isTypeOnly) || !allowsTypeScriptExtensions(file)),
  }),
});

const COMPILED: Readonly<Record<string, string>> = { ts: "js", tsx: "js", jsx: "js", mts: "mjs", cts: "cjs" };

/** Without a tsconfig.json there is no compiler to object, and runtimes that read TypeScript want the real name. */
function allowsTypeScriptExtensions(file: JsFile): boolean {
  const { allowImportingTsExtensions, rewriteRelativeImportExtensions } = file.get(compilerOptions);
  if (allowImportingTsExtensions === true || rewriteRelativeImportExtensions === true) return true;
  return findNearestFile(file, "tsconfig.json") === undefined;
}
