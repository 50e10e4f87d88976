import { declareLintRule } from "ecotone";
import {
  ancestors,
  type Binding,
  type CallExpression,
  closest,
  dottedName,
  type Identifier,
  memberName,
  type Node,
  selecting,
  testCallOf,
} from "ecotone/js";

/** Members of `expect` that build a matcher or configure it. */
const EXPECT_HELPERS = new Set([
  "addEqualityTesters",
  "addSnapshotSerializer",
  "any",
  "anything",
  "arrayContaining",
  "closeTo",
  "extend",
  "objectContaining",
  "stringContaining",
  "stringMatching",
]);
const LIBRARY = /^(?:chai|vitest|bun:test|node:assert(?:\/strict)?|https:\/\/deno\.land\/std.*\/assert\/mod\.ts)$/;

/**
 * Disallow assertions outside a test.
 *
 * One in the body of a suite runs while the tests are collected, so its failure belongs to no test, and stops the whole file.
 *
 * The rule knows `expect`, `assertEquals` and the methods of `assert`, as globals or imported from Chai, Vitest, `bun:test`,
 * `node:assert` or Deno's standard library. They may also stand in a `waitFor`, `test.step` or `test.describe`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * describe("rounding", () => {
 *   expect(round(2.5)).toBe(3);
 * });
 * ```
 *
 * ### Valid
 *
 * ```js
 * describe("rounding", () => {
 *   it("goes up at half", () => expect(round(2.5)).toBe(3));
 * });
 * ```
 */
export default declareLintRule({
  name: "noMisplacedAssertion",
  version: "0.1.0",
  severity: "warn",
  sources: [{ tool: "eslint", rule: "jest/no-standalone-expect" }],
  query: selecting((file) =>
    file
      .nodes("CallExpression")
      .map(assertionName)
      .filter((name) => name !== undefined),
  ),

  run({ node, model }) {
    for (const ancestor of ancestors(node)) if (mayHoldAssertions(ancestor)) return false;
    const binding = model.bindingOf(node);
    return !binding || isFromLibrary(binding);
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: `This \`${node.name}\` is outside a test.`,
    why: "It may never run, or fail without a test to name.",
    help: "Move it into an `it` or a `test`.",
  }),
});

function assertionName({ callee }: CallExpression): Identifier | undefined {
  const root = callee.type === "MemberExpression" ? callee.object : callee;
  if (root.type !== "Identifier") return undefined;
  // A bare `assert(…)` is as common in other code, where it states an invariant.
  if (root.name === "assert") return root === callee ? undefined : root;
  if (root.name === "expect") return EXPECT_HELPERS.has(memberName(callee) ?? "") ? undefined : root;
  return root.name === "assertEquals" ? root : undefined;
}

function mayHoldAssertions(node: Node): boolean {
  if (node.type !== "CallExpression") return false;
  return (
    testCallOf(node)?.kind === "test" || /^(?:waitFor$|test\.(?:step|describe)\b)/.test(dottedName(node.callee) ?? "")
  );
}

function isFromLibrary({ node }: Binding): boolean {
  return LIBRARY.test(closest(node, "ImportDeclaration")?.source.value ?? "");
}
