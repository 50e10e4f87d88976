import { declareLintRule } from "ecotone";
import { memberName, type Node, semantic, testCallOf } from "ecotone/js";
import { withDecorators } from "../shared/statement-starts.js";

/**
 * Disallow exports from a file that declares tests.
 *
 * Whoever imports it runs its tests again.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * export const sampleOrder = { id: 7 };
 * it("has an id", () => expect(sampleOrder.id).toBe(7));
 * ```
 *
 * ### Valid
 *
 * ```js
 * import { sampleOrder } from "./fixtures.js";
 * ```
 */
export default declareLintRule({
  name: "noExportsInTest",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  domains: ["test"],
  sources: [{ tool: "eslint", rule: "jest/no-export" }],
  query: semantic("Program"),

  run({ node, file, model }) {
    if (!node.body.some(declaresTests)) return;
    const assignments = model
      .globalReferences("module")
      .flatMap(({ identifier }) => exportAssignment(identifier) ?? []);
    return [
      ...file.nodes("ExportNamedDeclaration", "ExportDefaultDeclaration", "ExportAllDeclaration", "TSExportAssignment"),
      ...assignments,
    ];
  },

  diagnostic: (_ctx, exported) => ({
    at: withDecorators(exported),
    message: "This test file exports something.",
    why: "Each file that imports it declares its tests once more.",
    help: "Move what is shared to a module of its own.",
  }),
});

function declaresTests(statement: Node): boolean {
  const test = statement.type === "ExpressionStatement" ? testCallOf(statement.expression) : undefined;
  // `context` and `specify` are too common as names to mark a test file by themselves.
  return (
    test?.title !== undefined &&
    test.callback !== undefined &&
    test.kind !== "hook" &&
    !/context|specify/.test(test.name)
  );
}

/** The assignment to `module.exports`, or to a member of it, that starts with `identifier`. */
function exportAssignment(identifier: Node): Node | undefined {
  const exported = identifier.parent;
  if (!exported || memberName(exported) !== "exports") return undefined;
  const target = exported.parent?.type === "MemberExpression" ? exported.parent : exported;
  return target.parent?.type === "AssignmentExpression" && target.parent.left === target ? target.parent : undefined;
}
