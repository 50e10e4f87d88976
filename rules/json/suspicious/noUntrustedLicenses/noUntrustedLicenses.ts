import { declareLintRule, findNearestFile } from "ecotone";
import { ast, spdxLicenseOf, valueAt } from "ecotone/json";
import { noUntrustedLicensesOptions } from "../../../../rule-options/generated.js";
import { manifestOf } from "../../shared/known-files.js";
import { faultInExpression } from "./expression.js";

interface Policy {
  readonly allow: readonly string[];
  readonly deny: readonly string[];
  readonly ignoreDeprecated: boolean;
  readonly requireFsfLibre: boolean;
  readonly requireOsiApproved: boolean;
}

const LISTS = ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"];

/**
 * Disallow dependencies whose licence the project does not trust.
 *
 * The rule reads the `license` of each direct dependency that is installed in `node_modules`. By default it must be a current
 * [SPDX](https://spdx.org/licenses/) identifier. Of the choices in an expression such as `MIT OR GPL-3.0-only`, one acceptable one is enough.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```json,expect_diagnostic,file=package.json
 * { "dependencies": { "chart-kit": "^3.0.0" } }
 * ```
 *
 * ```json,file=node_modules/chart-kit/package.json
 * { "name": "chart-kit", "license": "UNLICENSED" }
 * ```
 *
 * ### Valid
 *
 * ```json,file=package.json
 * { "dependencies": { "chart-kit": "^4.0.0" } }
 * ```
 *
 * ```json,file=node_modules/chart-kit/package.json
 * { "name": "chart-kit", "license": "MIT" }
 * ```
 */
export default declareLintRule({
  name: "noUntrustedLicenses",
  version: "0.1.0",
  severity: "warn",
  domains: ["project"],
  options: noUntrustedLicensesOptions,
  query: ast("Document"),

  run({ file, options }) {
    const lists = LISTS.map((list) => valueAt(manifestOf(file), list));
    return lists
      .flatMap((list) => (list?.type === "Object" ? list.members : []))
      .flatMap(({ key }) => {
        const installed = findNearestFile(file, `node_modules/${key.name}/package.json`);
        if (!installed) return [];
        const license = licenseIn(installed.text);
        const fault = license ? faultInExpression(license, (id) => faultOf(id, options)) : "states no licence";
        return fault ? { key, fault } : [];
      });
  },

  diagnostic: (_ctx, { key, fault }) => ({
    at: key,
    message: `\`${key.name}\` ${fault}.`,
    why: "The project may not have the right to use or ship it.",
    help: "Replace the dependency, or review its terms and add its licence to the `allow` option.",
  }),
});

function licenseIn(manifest: string): string | undefined {
  try {
    const { license } = JSON.parse(manifest.replace(/^\uFEFF/, ""));
    return typeof license === "string" ? license.trim() : undefined;
  } catch {
    return undefined;
  }
}

function faultOf(id: string, policy: Policy): string | undefined {
  const isIn = (list: readonly string[]): boolean => list.some((each) => each.toLowerCase() === id.toLowerCase());
  const has = `has the licence \`${id}\`, which`;
  if (isIn(policy.deny)) return `${has} this project denies`;
  if (isIn(policy.allow)) return undefined;
  const license = spdxLicenseOf(id);
  if (!license) return `${has} is not an SPDX identifier`;
  if (license.isDeprecated && !policy.ignoreDeprecated) return `${has} is a deprecated SPDX identifier`;
  if (policy.requireOsiApproved && !license.isOsiApproved) return `${has} the OSI has not approved`;
  return policy.requireFsfLibre && !license.isFsfLibre ? `${has} the FSF does not list as free` : undefined;
}
