import { type CallExpression, memberName, type Node } from "ecotone/js";

const ASSERTING_FUNCTIONS = new Set(["assert", "assertType", "expectTypeOf"]);
/** The other members of `expect` build matchers or configure it. */
const ASSERTING_EXPECT_MEMBERS = new Set(["assertions", "element", "hasAssertions", "poll", "soft"]);

/** Whether `call` opens an assertion: `expect(a)` in `expect(a).toBe(b)`, `expect.soft(a)`, `assert.ok(a)`. */
export function opensAssertion({ callee }: CallExpression): boolean {
  let root: Node = callee;
  while (root.type === "MemberExpression") root = root.object;
  if (root.type !== "Identifier") return false;
  if (root.name !== "expect") return ASSERTING_FUNCTIONS.has(root.name);
  return root === callee || ASSERTING_EXPECT_MEMBERS.has(memberName(root.parent) ?? "");
}
