import { declareLintRule } from "ecotone";
import {
  isAssignmentTarget,
  isCondition,
  isFunction,
  isOfType,
  keyName,
  memberName,
  type Node,
  type NodeOf,
  outermostWrapper,
  type Type,
  type TypeProperty,
  type Types,
  typed,
} from "ecotone/js";
import { noUnboundMethodOptions } from "../../../rule-options/generated.js";
import { OPPOSITE_EQUALITY } from "../shared/equality-operators.js";

/**
 * Disallow taking a method away from its object.
 *
 * A method that is passed on, stored or destructured is later called without its `this`. Calling it, testing it and
 * reading a member of it, such as `bind`, are allowed. So are methods that declare `this: void`, and those of `Math`,
 * `console`, `Object`, arrays and the like, when they are read by name.
 *
 * Unlike in typescript-eslint, a method is not reported where a pattern or a loop assigns to it, where it is the test
 * of a `do` loop, or after `new`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * const seen = new Set<string>();
 * const known = ["tea", "rice"].filter(seen.has);
 * ```
 *
 * ### Valid
 *
 * ```ts
 * const seen = new Set<string>();
 * const known = ["tea", "rice"].filter((name) => seen.has(name));
 * const rounded = [1.5, 2.5].map(Math.round);
 * ```
 */
export default declareLintRule({
  name: "noUnboundMethod",
  version: "next",
  domains: ["types"],
  sources: [{ tool: "eslint", rule: "@typescript-eslint/unbound-method" }],
  options: noUnboundMethodOptions,
  query: typed("MemberExpression", "ObjectPattern"),

  run({ node, types, options }) {
    const methodsOf = (owner: Node, name: string): TypeProperty[] =>
      types
        .membersOf(owner)
        .filter((type) => !(options.ignoreStatic && isClass(type, types)))
        .flatMap((type) => types.partsOf(type))
        .flatMap((part) => methodNeedingThis(types.constraintOf(part), name, types) ?? []);
    const losesThis = (owner: Node, name: string): boolean => !methodsOf(owner, name).every(isStandalone);

    if (node.type === "ObjectPattern") {
      const sources = sourcesOf(node);
      return node.properties.flatMap((property) => {
        const name = keyName(property);
        const isTaken = property.type === "Property" && name && sources.some((source) => losesThis(source, name));
        return isTaken ? { at: property.key, name } : [];
      });
    }
    if (isHarmlessUse(node)) return;
    const name = memberName(node);
    if (name !== undefined)
      return types.signaturesOf(node).length > 0 && losesThis(node.object, name) && { at: node, name };
    const key = namesIn(node.property, types).find((each) => methodsOf(node.object, each).length > 0);
    return key !== undefined && { at: node, name: key };
  },

  diagnostic: (_, { at, name }) => ({
    at,
    message: `The method \`${name}\` is taken away from its object.`,
    why: "When it is called later, `this` is not that object.",
    help: "Wrap the call in an arrow function, or bind it. A method that does not use `this` can declare `this: void`.",
  }),
});

/** The standard objects whose functions do without `this`, and arrays, whose methods are borrowed on purpose. */
const STANDARD_OWNERS =
  /^(?:Array|Atomics|Console|JSON|Math|(?:Array|Date|Number|Object|Proxy|String|Symbol)Constructor)$/;

function isStandalone({ owner }: TypeProperty): boolean {
  return (owner?.packageName === "typescript" || owner?.packageName === "node") && STANDARD_OWNERS.test(owner.name);
}

function methodNeedingThis(owner: Type, name: string, types: Types): TypeProperty | undefined {
  const property = types.propertyOf(owner, name);
  if (!property || !(property.isMethod || property.holdsFunctionExpression)) return undefined;
  const thisType = types.signaturesOf(property.type)[0]?.thisType;
  return thisType && types.is(thisType, "Void") ? undefined : property;
}

function isClass(type: Type, types: Types): boolean {
  return types.signaturesOf(type, "new").length > 0;
}

function namesIn(key: Node, types: Types): string[] {
  return types.membersOf(key).flatMap((member) => (member.isStringLiteralType() ? member.value : []));
}

function isHarmlessUse(used: Node): boolean {
  const node = outermostWrapper(used);
  const { parent } = node;
  if (isCondition(node)) return true;
  // An operator such as `??=` also reads the method, and has it for its value.
  if (isAssignmentTarget(node)) return parent?.type !== "AssignmentExpression" || parent.operator === "=";
  switch (parent?.type) {
    case "MemberExpression":
    case "SwitchStatement":
    case "TaggedTemplateExpression":
      return true;
    case "CallExpression":
    case "NewExpression":
      return parent.callee === node;
    case "UnaryExpression":
      return ["!", "delete", "typeof", "void"].includes(parent.operator);
    case "BinaryExpression":
      return parent.operator === "instanceof" || OPPOSITE_EQUALITY.has(parent.operator);
    case "LogicalExpression":
      return (parent.operator === "&&" && parent.left === node) || isHarmlessUse(parent);
    case "AssignmentExpression":
      // `this.draw = super.draw` leaves the method on its object.
      return isMemberOf(node, "Super") && isMemberOf(parent.left, "ThisExpression");
    default:
      return false;
  }
}

function isMemberOf(node: Node, object: "Super" | "ThisExpression"): boolean {
  return node.type === "MemberExpression" && node.object.type === object;
}

/** The nodes whose types say what a pattern takes apart. None in a signature, where nothing is. */
function sourcesOf(pattern: NodeOf<"ObjectPattern">): Node[] {
  if (isInSignature(pattern)) return [];
  const { parent } = pattern;
  const annotation = pattern.typeAnnotation?.typeAnnotation;
  if (parent.type === "AssignmentExpression") return [parent.right];
  if (parent.type === "AssignmentPattern") return [annotation ?? pattern, parent.right];
  const value = parent.type === "VariableDeclarator" && parent.init;
  if (!value) return [annotation ?? pattern];
  return annotation ? [annotation, value] : [value];
}

function isInSignature(node: Node): boolean {
  const { parent } = node;
  if (isOfType(parent, "Property", "ObjectPattern", "ArrayPattern", "RestElement")) return isInSignature(parent);
  return parent !== null && "params" in parent && !isFunction(parent);
}
