import { declareLintRule } from "ecotone";
import { ast, isOfType, keyName, type Node } from "ecotone/js";
import { overwrittenMembers } from "../shared/member-slots.js";

/**
 * Disallow two members with the same name in a class.
 *
 * Only one of them takes effect, and nothing says so at run time.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * class Door { open() {} open() {} }
 * ```
 *
 * ### Valid
 *
 * ```js
 * class Door { open() {} close() {} }
 * ```
 */
export default declareLintRule({
  name: "noDuplicateClassMembers",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "no-dupe-class-members" }],
  query: ast("ClassBody"),

  run: ({ node }) => node.body.length > 1 && overwrittenMembers(node.body, slotOf),

  diagnostic: (_ctx, { member, other }) => ({
    at: member,
    message: `The class already has a member \`${keyName(member)}\`.`,
    why: "Only one of them takes effect, and nothing says so at run time.",
    help: "Rename or remove one of them.",
    details: [{ at: other, message: "It is first defined here." }],
  }),
});

function slotOf(member: Node): string | undefined {
  if (!isOfType(member, "MethodDefinition", "PropertyDefinition", "AccessorProperty")) return undefined;
  if (member.computed || member.key.type === "PrivateIdentifier") return undefined;
  const isSkipped =
    member.type === "MethodDefinition" ? member.kind === "constructor" || !member.value.body : member.declare;
  return isSkipped ? undefined : `${member.static} ${keyName(member)}`;
}
