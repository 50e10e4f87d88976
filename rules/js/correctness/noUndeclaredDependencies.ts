import { isBuiltin } from "node:module";
import { relative } from "node:path";
import { declareLintRule, globMatcher, type Manifest, nearestManifest, perOptions } from "ecotone";
import { moduleSpecifier, packageNameOf, projectModules } from "ecotone/js";
import {
  type NoUndeclaredDependenciesOptions,
  noUndeclaredDependenciesOptions,
} from "../../../rule-options/generated.js";
import { placeOf } from "../shared/specifiers.js";

/**
 * Disallow importing a package that the nearest package.json does not list.
 *
 * It is installed only because something else happens to need it, so it can change version or vanish with any update.
 *
 * An alias from the `paths` or `baseUrl` of a tsconfig.json or jsconfig.json is no package, if it leads to a file.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```json,file=package.json
 * { "dependencies": { "express": "5" } }
 * ```
 *
 * ```js,expect_diagnostic,file=server.js
 * import query from "qs";
 * ```
 *
 * ### Valid
 *
 * ```json,file=package.json
 * { "dependencies": { "express": "5" } }
 * ```
 *
 * ```js,file=server.js
 * import express from "express";
 * ```
 */
export default declareLintRule({
  name: "noUndeclaredDependencies",
  version: "0.1.0",
  severity: "error",
  domains: ["project"],
  sources: [{ tool: "eslint", rule: "import/no-extraneous-dependencies" }],
  options: noUndeclaredDependenciesOptions,
  query: moduleSpecifier(),

  run({ node: { value, isTypeOnly }, file, get, options }) {
    const name = packageNameOf(value);
    if (!name || !/^[@a-z\d]/i.test(name) || name === "bun" || isBuiltin(name)) return;
    const manifest = get(nearestManifest);
    if (!manifest || manifest.name === name) return;

    const names = isTypeOnly ? [name, `@types/${name.replace(/^@(.+)\//, "$1__")}`] : [name];
    const listing = SECTIONS.filter((section) => names.some((each) => lists(manifest, section, each)));
    const path = relative(file.projectRoot, file.path).replaceAll("\\", "/");
    const isAvailable = listing.some((section) => section === "dependencies" || availability(options)[section]?.(path));
    if (isAvailable) return;
    const target = get(projectModules).resolve(value);
    return { name, section: listing[0], isAlias: target.kind === "file" && target.isAliased };
  },

  diagnostic: ({ node }, { name, section, isAlias }) => ({
    at: placeOf(node),
    // Biome knows only some aliases, and not those of `baseUrl` or a jsconfig.json.
    isSilent: isAlias,
    message: section
      ? `\`${name}\` is in \`${section}\`, which this file may not use.`
      : `\`${name}\` is not listed in package.json.`,
    why: "It may be missing, or of another version, wherever this package is installed.",
    help: "Add it to `dependencies`.",
  }),
});

const SECTIONS = ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies", "bundleDependencies"];

const availability = perOptions((options: NoUndeclaredDependenciesOptions) =>
  Object.fromEntries(
    Object.entries(options).map(([section, value]) => [
      section,
      typeof value === "boolean" ? () => value : globMatcher(value),
    ]),
  ),
);

function lists(manifest: Manifest, section: string, name: string): boolean {
  const listed = manifest[section] ?? (section === "bundleDependencies" && manifest.bundledDependencies);
  return Array.isArray(listed) ? listed.includes(name) : Object.hasOwn(Object(listed), name);
}
