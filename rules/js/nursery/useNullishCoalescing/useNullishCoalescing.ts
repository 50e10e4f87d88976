import { declareLintRule, type Edit, insertAfter, insertBefore, replace } from "ecotone";
import {
  expression,
  isParenthesized,
  type JsFile,
  type Node,
  operatorToken,
  replaceExpression,
  semicolonOf,
  type Type,
  type TypeFlag,
  type Types,
  typed,
} from "ecotone/js";
import { type UseNullishCoalescingOptions, useNullishCoalescingOptions } from "../../../../rule-options/generated.js";
import { isAlways, membersAtRuntime } from "../../shared/branded-types.js";
import { isTypeChecked } from "../../shared/type-checked.js";
import { BLIND_TO_NULL, isBlindToNull } from "../../shared/untracked-null.js";
import { type Candidate, type Fallback, fallbackIn, isSameReference } from "./fallbacks.js";
import { isCoercedToBoolean, isInCondition, isMixedWithAnd } from "./places.js";

/**
 * Require `??` and `??=` for a fallback to a value that may be `null` or `undefined`.
 *
 * `||` also replaces `0`, `""` and `false`, which are often proper values. A `?:` or an `if` that tests for a missing
 * value says at length what `??` says in short. As in typescript-eslint, `any` and `unknown` may be missing too.
 *
 * The fix is safe where the same values get the fallback as before. It is unsafe where the type has other falsy values,
 * where that rests on types that TypeScript does not enforce, and where a call would run once instead of twice.
 *
 * Where Biome and typescript-eslint differ, the rule follows Biome: `ignorePrimitives` needs all members of a union to
 * be ignored, `||=` is reported in a condition too, and so is a comparison of a call's result. A file that is checked
 * without `strictNullChecks` gets a finding that says so.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * const volumeOf = (saved?: number) => saved || 50;
 * ```
 *
 * ```ts,expect_diagnostic
 * const volumeOf = (saved?: number) => (saved === undefined ? 50 : saved);
 * ```
 *
 * ### Valid
 *
 * ```ts
 * const volumeOf = (saved?: number) => saved ?? 50;
 * const titleOf = (typed: string) => typed || "Untitled";
 * ```
 */
export default declareLintRule({
  name: "useNullishCoalescing",
  version: "next",
  fixKind: "safe",
  domains: ["types"],
  sources: [{ tool: "eslint", rule: "@typescript-eslint/prefer-nullish-coalescing" }],
  options: useNullishCoalescingOptions,
  query: typed("Program", "LogicalExpression", "AssignmentExpression", "ConditionalExpression", "IfStatement"),

  run({ node, types, options }): Finding | "blind" | false | undefined {
    if (node.type === "Program") return isBlindToNull(types, options) && "blind";
    const found = fallbackIn(node);
    return found && !isInIgnoredPlace(node, found, options) && isReported(found, types, options) && { node, ...found };
  },

  diagnostic({ types }, finding) {
    if (finding === "blind") return BLIND_TO_NULL;
    const { node, value, absence } = finding;
    const written = "operator" in node ? node.operator : node.type === "IfStatement" ? "if" : "?:";
    const doubt = absence === "falsy" && types.isUnresolved(value) ? ", on a value whose type is unresolved" : "";
    return {
      at: "operator" in node ? operatorToken(node) : node,
      message: `This \`${written}\` stands in for \`${operatorFor(node)}\`${doubt}.`,
      why:
        absence === "falsy"
          ? 'It falls back for every falsy value, such as `0` and `""`, and not only for a missing one.'
          : "The operator says the same, and names the value once.",
      help: `Use \`${operatorFor(node)}\`.`,
    };
  },

  action({ types, file }, finding) {
    if (finding === "blind") return;
    const isRepeated = !("operator" in finding.node) && !isSameReference(finding.value, finding.value);
    return {
      message: `Use \`${operatorFor(finding.node)}\`.`,
      edits: rewritten(finding, file),
      unsafe: isRepeated || !fallsBackAlike(finding, types, file),
    };
  },
});

interface Finding extends Fallback {
  readonly node: Candidate;
}

const PRIMITIVES = [
  ["bigint", "BigIntLike"],
  ["boolean", "BooleanLike"],
  ["number", "NumberLike"],
  ["string", "StringLike"],
] as const;

function operatorFor({ type }: Candidate): string {
  return type === "IfStatement" || type === "AssignmentExpression" ? "??=" : "??";
}

function isInIgnoredPlace(node: Candidate, { absence }: Fallback, options: UseNullishCoalescingOptions): boolean {
  if (node.type === "IfStatement") return options.ignoreIfStatements;
  const isAllowedTest = options.ignoreConditionalTests && absence === "falsy" && isInCondition(node);
  if (node.type === "ConditionalExpression") return options.ignoreTernaryTests || isAllowedTest;
  return (
    (isAllowedTest && node.type === "LogicalExpression") ||
    (options.ignoreBooleanCoercion && isCoercedToBoolean(node)) ||
    (options.ignoreMixedLogicalExpressions && isMixedWithAnd(node))
  );
}

function isReported({ value, absence }: Fallback, types: Types, options: UseNullishCoalescingOptions): boolean {
  if (absence === "nullish") return true;
  if (absence === "falsy") {
    const mayBeMissing = types.isNullable(value) || types.mayBe(value, "Any", "Unknown");
    return mayBeMissing && !isIgnoredPrimitive(value, types, options);
  }
  const untested: TypeFlag[] = absence === "null" ? ["Undefined", "Void"] : ["Null"];
  return !types.isUnknown(value) && !types.mayBe(value, ...untested);
}

function isIgnoredPrimitive(value: Node, types: Types, { ignorePrimitives }: UseNullishCoalescingOptions): boolean {
  const ignored = PRIMITIVES.filter(([name]) =>
    typeof ignorePrimitives === "object" ? ignorePrimitives[name] : ignorePrimitives,
  ).map(([, flag]) => flag);
  if (ignored.length === 0) return false;
  if (types.mayBe(value, "Any", "Unknown")) return true;
  const present = presentMembersOf(value, types);
  return present.length > 0 && present.every((each) => isAlways(each, types, ...ignored));
}

function fallsBackAlike({ value, absence }: Fallback, types: Types, file: JsFile): boolean {
  if (absence === "nullish") return true;
  if (!types.tracksNull || !file.get(isTypeChecked)) return false;
  // The type of `list[index]` leaves out the `undefined` that it may give.
  if (absence === "null") return !file.nodesIn(value, "MemberExpression").some(({ computed }) => computed);
  if (absence === "undefined") return true;
  // A variable that is narrowed to `null` may have been given anything by a call since.
  const present = presentMembersOf(value, types);
  return present.length > 0 && present.every((member) => isTruthy(member, types));
}

function presentMembersOf(value: Node, types: Types): readonly Type[] {
  return membersAtRuntime(value, types).filter((member) => !types.is(member, "Null", "Undefined"));
}

function isTruthy(type: Type, types: Types): boolean {
  if (type.isLiteralType()) return Boolean(type.value);
  if (!types.partsOf(type).every((part) => types.is(part, "Object", "NonPrimitive", "ESSymbolLike"))) return false;
  // A primitive fits an object type such as `{}` or `{ length: number }`.
  return !PRIMITIVES.some(([name]) => types.isAssignable(name, type));
}

function rewritten({ node, value, fallback, target = value }: Finding, file: JsFile): Edit | Edit[] {
  switch (node.type) {
    case "IfStatement":
      return replace(node, expression`${target} ??= ${fallback}` + semicolonOf(file));
    case "ConditionalExpression":
      return replaceExpression(node, expression`${value} ?? ${fallback}`);
    case "AssignmentExpression":
      return replace(operatorToken(node), "??=");
    case "LogicalExpression": {
      // `??` cannot stand beside `&&` or `||` without parentheses.
      const clashing = [value, fallback, ...(node.parent.type === "LogicalExpression" ? [node] : [])];
      const bare = clashing.filter((each) => each.type === "LogicalExpression" && !isParenthesized(each));
      const parentheses = bare.flatMap((each) => [insertBefore(each, "("), insertAfter(each, ")")]);
      return [replace(operatorToken(node), "??"), ...parentheses];
    }
  }
}
