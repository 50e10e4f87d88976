import { declareLintRule } from "ecotone";
import {
  fileOf,
  globalName,
  isAssignmentTarget,
  isIdentifier,
  memberName,
  type Node,
  originOf,
  semanticModel,
} from "ecotone/js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";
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
    if (isAssignmentTarget(node) || isHiddenByParentheses(object)) return;
    if (isIdentifier(object, "env")) return pathInProcess(object) === "env";
    if (memberName(node) !== "env") return;
    return globalName(object) === "process" || (isIdentifier(object, "process") && isImportedProcess(object));
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This reads the environment directly.",
    why: "Settings that are read all over a project are hard to list and to check.",
    help: "Read it in one configuration module.",
  }),
});

/** What a name stands for in Node's `process` module. The module itself has the empty path. */
function pathInProcess(name: Node): string | undefined {
  const origin = originOf(name);
  return origin?.source === "process" || origin?.source === "node:process" ? origin.path.join(".") : undefined;
}

/** Biome does not follow `require` to the module itself. */
function isImportedProcess(name: Node): boolean {
  return fileOf(name).get(semanticModel).bindingOf(name)?.kind === "import" && pathInProcess(name) === "";
}
