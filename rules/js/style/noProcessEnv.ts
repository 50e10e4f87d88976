import { declareLintRule } from "ecotone";
import { globalName, isAssignmentTarget, isIdentifier, memberName, type Node, originOf } from "ecotone/js";
import { mentioning } from "../shared/mentioning.js";

/**
 * Disallow reading `process.env`.
 *
 * Settings that are read in one module can be listed, checked and replaced in tests. Suppress the rule in that module.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * listen(process.env.PORT);
 * ```
 *
 * ### Valid
 *
 * ```js
 * listen(settings.port);
 * ```
 */
export default declareLintRule({
  name: "noProcessEnv",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "n/no-process-env" }],
  query: mentioning("process", "MemberExpression"),

  run({ node }) {
    const { object } = node;
    if (isIdentifier(object, "env")) return isFromProcess(object);
    if (memberName(node) !== "env" || isAssignmentTarget(node)) return;
    return globalName(object) === "process" || (isIdentifier(object, "process") && isFromProcess(object));
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This reads the environment directly.",
    why: "Settings that are read all over a project are hard to list and to check.",
    help: "Read it in one configuration module.",
  }),
});

function isFromProcess(name: Node): boolean {
  const source = originOf(name)?.source;
  return source === "process" || source === "node:process";
}
