import { declareLintRule, replace } from "ecotone";
import { firstToken, globalUse, isAssignmentTarget, lastToken, type Node, quote, semicolonOf } from "ecotone/js";
import { runsAsModule } from "../shared/module-kind.js";

/**
 * Import `process` instead of using the global.
 *
 * The import shows readers and tools that the file needs Node, or a runtime that imitates it. A CommonJS file gets no
 * fix.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const port = process.env.PORT;
 * ```
 *
 * ### Valid
 *
 * ```js
 * import process from "node:process";
 * const port = process.env.PORT;
 * ```
 */
export default declareLintRule({
  name: "noProcessGlobal",
  version: "0.1.0",
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "n/prefer-global/process" }],
  query: globalUse("process"),

  run: ({ node }) => !isAssignmentTarget(node),

  diagnostic: ({ node }) => ({
    at: node,
    message: "This code relies on the global `process`.",
    why: "Not every runtime has one, and nothing at the top of the file shows the need.",
    help: "Import it from `node:process`.",
  }),

  action({ node, file, model }) {
    if (node.type !== "Identifier" || !runsAsModule(file) || file.root.type !== "Program") return;
    // One import serves every use. An imported name cannot be assigned.
    const uses = model.globalReferences("process");
    if (uses.some((use) => use.isWrite)) return;
    const { body } = file.root;
    const statement = `import process from ${quote(file, "node:process")}${semicolonOf(file)}`;
    const previous =
      body.findLast((each) => each.type === "ImportDeclaration") ??
      body.findLast((each) => "directive" in each && each.directive);
    // Replacing a token, unlike inserting, makes the fixes of several findings exclude one another.
    const anchor = previous ? lastToken(previous) : firstToken(body[0] as Node);
    const text = previous ? `${anchor.text}\n${statement}` : `${statement}\n${anchor.text}`;
    return { message: "Import it from `node:process`.", edits: replace(anchor, text) };
  },
});
