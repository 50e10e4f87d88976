import { declareLintRule } from "ecotone";
import { ast, memberOf } from "ecotone/json";
import { useRequiredScriptsOptions } from "../../../rule-options/generated.js";
import { manifestOf } from "../shared/known-files.js";

/**
 * Require every package.json to have certain scripts.
 *
 * A command that runs a script in all packages of a repository skips those that lack it. The rule does nothing until `requiredScripts` is set.
 *
 * ## Examples
 *
 * ```json,options
 * { "options": { "requiredScripts": ["typecheck"] } }
 * ```
 *
 * ### Invalid
 *
 * ```json,expect_diagnostic,use_options,file=package.json
 * { "scripts": { "start": "node server.js" } }
 * ```
 *
 * ### Valid
 *
 * ```json,use_options,file=package.json
 * { "scripts": { "start": "node server.js", "typecheck": "tsc" } }
 * ```
 */
export default declareLintRule({
  name: "useRequiredScripts",
  version: "0.1.0",
  severity: "warn",
  options: useRequiredScriptsOptions,
  query: ast("Document"),

  run({ file, options }) {
    const manifest = manifestOf(file);
    const scripts = memberOf(manifest, "scripts");
    if (!manifest || (scripts && scripts.value.type !== "Object")) return;
    const missing = options.requiredScripts.filter((name) => !memberOf(scripts?.value, name));
    return missing.length > 0 && { at: scripts ?? manifest, missing };
  },

  diagnostic: (_ctx, { at, missing }) => ({
    at,
    message: `This package lacks the ${missing.length === 1 ? "script" : "scripts"} \`${missing.join("`, `")}\`.`,
    why: "The project's tooling expects every package to have the same scripts.",
    help: "Add what is missing to `scripts`.",
  }),
});
