import { declareLintRule, type Edit, keptComments, replace } from "ecotone";
import {
  fingerprint,
  type JsFile,
  type Node,
  type Type,
  type Types,
  tokenUpTo,
  typed,
  withParentheses,
} from "ecotone/js";
import { noDuplicateTypeConstituentsOptions } from "../../../rule-options/generated.js";
import { type Compound, constituentsOf, isGroup, needsResolving, nounFor } from "../shared/constituents.js";

/**
 * Disallow listing a type twice in a union or an intersection.
 *
 * The second one adds nothing, and often stands where another type was meant. A `?` after a parameter's name counts as
 * listing `undefined`.
 *
 * Biome compares only how the types are written. This rule also finds two names for one type, such as `string[]` and
 * `Array<string>`. The fix is then unsafe, because the two may be meant to differ one day, and the name that goes may
 * leave an import unused.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * type Side = "left" | "right" | "left";
 * ```
 *
 * ```ts,expect_diagnostic
 * declare function greet(name?: string | undefined): void;
 * ```
 *
 * ### Valid
 *
 * ```ts
 * type Side = "left" | "right";
 * declare function greet(name?: string): void;
 * ```
 */
export default declareLintRule({
  name: "noDuplicateTypeConstituents",
  version: "next",
  recommended: true,
  severity: "warn",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "@typescript-eslint/no-duplicate-type-constituents" }],
  options: noDuplicateTypeConstituentsOptions,
  query: typed("TSUnionType", "TSIntersectionType"),

  run({ node, types, options }) {
    const isIgnored = node.type === "TSUnionType" ? options.ignoreUnions : options.ignoreIntersections;
    return !isIgnored && !isGroup(node) && repeatsIn(node, types);
  },

  diagnostic: ({ node }, { member, earlier }) => ({
    at: member,
    message: earlier
      ? `This type is already in the ${nounFor(node)}.`
      : "An optional parameter already takes `undefined`.",
    why: earlier ? "Listing it again changes nothing. Another type may have been meant." : "The `?` says the same.",
    help: "Remove it.",
    details: earlier ? [{ at: earlier, message: "It is first listed here." }] : [],
  }),

  action({ file }, { member, isResolved }) {
    const { types: listed } = member.parent as Compound;
    if (listed.length === 1) return;
    return { message: "Remove it.", edits: removalOf(member, listed, file), unsafe: isResolved };
  },
});

interface Repeat {
  readonly member: Node;
  /** Absent for the `undefined` of an optional parameter. */
  readonly earlier?: Node;
  /** Whether it took the checker to see it. */
  readonly isResolved: boolean;
}

function repeatsIn(compound: Compound, types: Types): Repeat[] {
  const hasNames = constituentsOf(compound).some(needsResolving);
  const isOptional = compound.types.length > 1 && isTypeOfOptionalParameter(compound);
  const seen = new Map<string | Type, Node>();

  const visit = (member: Node): Repeat[] => {
    const spelling = fingerprint(member);
    const twin = seen.get(spelling);
    if (twin) return [{ member, earlier: twin, isResolved: false }];
    seen.set(spelling, member);
    if (isGroup(member)) return member.types.flatMap(visit);
    if (isOptional && member.type === "TSUndefinedKeyword") return [{ member, isResolved: false }];
    // All that cannot be resolved is one type to the checker.
    if (!hasNames || types.isUnresolved(member)) return [];
    const earlier = seen.get(types.typeOf(member));
    if (earlier) return [{ member, earlier, isResolved: true }];
    seen.set(types.typeOf(member), member);
    return isOptional && types.is(member, "Undefined") ? [{ member, isResolved: true }] : [];
  };
  return compound.types.flatMap(visit);
}

function isTypeOfOptionalParameter({ parent }: Compound): boolean {
  const owner = parent.type === "TSTypeAnnotation" ? parent.parent : undefined;
  return owner !== undefined && "optional" in owner && owner.optional === true && "params" in owner.parent;
}

/** A member goes with the operator before it, and the first one with the operator after it. */
function removalOf(member: Node, listed: readonly Node[], file: JsFile): Edit {
  const own = withParentheses(member);
  if (member === listed[0]) {
    const range = { start: own.start, end: withParentheses(listed[1] as Node).start };
    return replace(range, keptComments(file, range));
  }
  const operator = tokenUpTo(file, own.start) ?? own;
  const gap = { start: withParentheses(listed[listed.indexOf(member) - 1] as Node).end, end: operator.start };
  const comment = file.commentsIn(gap).at(-1);
  // What follows the member on its line must not end up in a comment.
  const keepsLineBreak = comment?.type === "Line" && !/^\r?\n/.test(file.text.slice(own.end, own.end + 2));
  const range = { start: keepsLineBreak ? operator.start : (comment?.end ?? gap.start), end: own.end };
  const comments = keptComments(file, range);
  return replace(range, comments && ` ${comments}`);
}
