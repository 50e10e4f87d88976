import { anchoredPattern, declareLintRule, perOptions } from "ecotone";
import {
  callOf,
  globalName,
  globalUse,
  isAssignmentTarget,
  memberName,
  type Node,
  selecting,
  stringValue,
} from "ecotone/js";
import { noUndeclaredEnvVarsOptions } from "../../../../rule-options/generated.js";
import { isDeclared, turboPatterns } from "./turbo.js";

const ALWAYS_ALLOWED =
  /^(?:CI|HOME|PATH|PWD|SHELL|TZ|USER|NODE_ENV|VERCEL|(?:NEXT_PUBLIC|VITE|REACT_APP|VUE_APP|NUXT|GATSBY|EXPO_PUBLIC|VERCEL)_.*)$/;

const allowedBy = perOptions(({ allowedEnvVars }: { readonly allowedEnvVars: readonly string[] }) => [
  ALWAYS_ALLOWED,
  ...allowedEnvVars.map(anchoredPattern),
]);

/**
 * Require environment variables to be declared in `turbo.json`.
 *
 * Turborepo hashes only the declared ones, so a change to any other is answered with a stale build from the cache. The
 * rule reads `globalEnv`, `globalPassThroughEnv` and each task's `env` and `passThroughEnv`, and does nothing where
 * there is no `turbo.json`. Common system variables, and those with a framework's public prefix, need no declaration.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```json,file=turbo.json
 * { "globalEnv": ["SHOP_*"] }
 * ```
 *
 * ```js,expect_diagnostic,file=src/client.js
 * const endpoint = process.env.BILLING_URL;
 * ```
 *
 * ### Valid
 *
 * ```json,file=turbo.json
 * { "globalEnv": ["SHOP_*"] }
 * ```
 *
 * ```js,file=src/client.js
 * const endpoint = process.env.SHOP_URL;
 * ```
 */
export default declareLintRule({
  name: "noUndeclaredEnvVars",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  domains: ["turborepo"],
  sources: [{ tool: "eslint", rule: "turbo/no-undeclared-env-vars" }],
  options: noUndeclaredEnvVarsOptions,
  query: selecting<Node>((file) => [
    ...globalUse("process", "Bun", "Deno").select(file),
    ...file.nodes("MetaProperty"),
  ]),

  run({ node, options, get }) {
    const read = variableReadFrom(node);
    const patterns = read && get(turboPatterns);
    return (
      patterns &&
      !allowedBy(options).some((pattern) => pattern.test(read.name)) &&
      !isDeclared(read.name, patterns) &&
      read
    );
  },

  diagnostic: (_ctx, { at, name }) => ({
    at,
    message: `\`${name}\` is not declared in \`turbo.json\`.`,
    why: "When it changes, Turborepo still serves the result that it cached before.",
    help: "Add it to the `env` of the task that reads it, or to `globalEnv`.",
  }),
});

/** The variable that is read in `runtime.env.NAME`, or in `Deno.env.get("NAME")`. */
function variableReadFrom(runtime: Node): { at: Node; name: string } | undefined {
  const env = runtime.parent;
  const member = env?.parent;
  if (memberName(env) !== "env" || member?.type !== "MemberExpression" || member.object !== env) return undefined;
  const name = memberName(member);
  if (name === undefined || isAssignmentTarget(member)) return undefined;
  const call = callOf(member);
  if (globalName(runtime) !== "Deno") return call ? undefined : { at: member, name };
  const key = name === "get" ? stringValue(call?.arguments[0]) : undefined;
  return call && key !== undefined ? { at: call, name: key } : undefined;
}
