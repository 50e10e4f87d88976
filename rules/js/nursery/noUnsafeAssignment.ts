import { declareLintRule } from "ecotone";
import { keyName, type Node, type NodeOf, type Type, type Types, typed } from "ecotone/js";
import {
  adviceOnAny,
  carriesAny,
  describeType,
  isArrayOf,
  isEmptyMap,
  mayHoldAny,
  passesAnyAs,
} from "../shared/any-values.js";

/**
 * Disallow assigning `any` to a variable or a property.
 *
 * From there it spreads through the code, and TypeScript checks nothing that it touches. The rule looks at declarations,
 * assignments, default values, destructuring, the properties of objects and classes, JSX attributes and spreading into
 * an array. It also reports `any` as a type argument, such as a `Set<any>` for a `Set<string>`. A place of the type
 * `unknown` takes every value.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * const cart = JSON.parse("[]");
 * ```
 *
 * ```ts,expect_diagnostic
 * const nameIn = ({ profile }: { profile: { name: any } }) => {
 *   const { name } = profile;
 * };
 * ```
 *
 * ### Valid
 *
 * ```ts
 * const cart: unknown = JSON.parse("[]");
 * ```
 */
export default declareLintRule({
  name: "noUnsafeAssignment",
  version: "next",
  severity: "error",
  domains: ["types"],
  sources: [{ tool: "eslint", rule: "@typescript-eslint/no-unsafe-assignment" }],
  query: typed(
    "VariableDeclarator",
    "AssignmentExpression",
    "AssignmentPattern",
    "PropertyDefinition",
    "AccessorProperty",
    "Property",
    "JSXAttribute",
    "SpreadElement",
  ),

  run({ node, types }): Leak[] | undefined {
    if (node.type === "SpreadElement") return node.parent.type === "ArrayExpression" ? spreadLeaks(node, types) : [];
    const [target, value] = sidesOf(node);
    if (!value) return;
    const isPattern = target.type === "ObjectPattern" || target.type === "ArrayPattern";
    if (!isPattern && !mayHoldAny(value)) return;
    const given = types.typeOf(value);
    const wanted = carriesAny(given, types) ? wantedType(node, target, value, types) : undefined;
    const at = node.type === "JSXAttribute" ? value : node;
    if (types.is(given, "Any")) return wanted && types.is(wanted, "Unknown") ? [] : [{ at, value, given }];
    if (wanted && !isEmptyMap(value) && passesAnyAs(given, wanted, types)) return [{ at, value, given, wanted }];
    return destructuringLeaks(target, given, value, types);
  },

  diagnostic: ({ node, types }, { at, value, given, wanted }) => ({
    at,
    message:
      node.type === "SpreadElement"
        ? `A value of ${describeType(given, types)} is spread into an array.`
        : `A value of ${describeType(given, types)} is assigned${wanted ? ` as \`${types.textOf(wanted)}\`` : ""}.`,
    why: "TypeScript checks nothing that is done with `any`, and it spreads to whatever uses it.",
    help: adviceOnAny(value, types, given),
  }),
});

type Assignment = NodeOf<
  | "VariableDeclarator"
  | "AssignmentExpression"
  | "AssignmentPattern"
  | "PropertyDefinition"
  | "AccessorProperty"
  | "Property"
  | "JSXAttribute"
>;

interface Leak {
  readonly at: Node;
  readonly value: Node;
  readonly given: Type;
  readonly wanted?: Type;
}

function sidesOf(node: Assignment): [target: Node, value: Node | null] {
  switch (node.type) {
    case "VariableDeclarator":
      return [node.id, node.init];
    case "AssignmentExpression":
      return [node.left, node.operator === "=" ? node.right : null];
    case "AssignmentPattern":
      return [node.left, node.right];
    case "JSXAttribute": {
      const value = node.value?.type === "JSXExpressionContainer" ? node.value.expression : null;
      return [node.name, value?.type === "JSXEmptyExpression" ? null : value];
    }
    default:
      return [node.key, node.parent.type === "ObjectPattern" ? null : node.value];
  }
}

/** `undefined` where the target takes its type from the value. */
function wantedType(node: Assignment, target: Node, value: Node, types: Types): Type | undefined {
  if (node.type === "Property" || node.type === "JSXAttribute") return types.expectedTypeOf(value);
  if (node.type === "AssignmentExpression" || node.type === "AssignmentPattern") return types.typeOf(target);
  const { typeAnnotation } = node.type === "VariableDeclarator" ? node.id : node;
  return typeAnnotation ? types.typeOf(typeAnnotation.typeAnnotation) : undefined;
}

function spreadLeaks(spread: NodeOf<"SpreadElement">, types: Types): Leak[] {
  const given = types.typeOf(spread.argument);
  return types.is(given, "Any") || isArrayOf("Any", given, types)
    ? [{ at: spread, value: spread.argument, given }]
    : [];
}

function destructuringLeaks(pattern: Node, type: Type, value: Node, types: Types): Leak[] {
  const leaksOf = (at: Node | null, given: Type | undefined): Leak[] => {
    if (!at || !given || at.type === "RestElement") return [];
    return types.is(given, "Any") ? [{ at, value, given }] : destructuringLeaks(at, given, value, types);
  };
  if (pattern.type === "ObjectPattern") {
    return pattern.properties.flatMap((each) => {
      const name = keyName(each);
      return name === undefined || each.type === "RestElement"
        ? []
        : leaksOf(each.value, types.propertyOf(type, name)?.type);
    });
  }
  if (pattern.type !== "ArrayPattern") return [];
  if (isArrayOf("Any", type, types)) return [{ at: pattern, value, given: type }];
  const items = type.isTupleType() ? types.typeArgumentsOf(type) : [];
  return pattern.elements.flatMap((element, index) => leaksOf(element, items[index]));
}
