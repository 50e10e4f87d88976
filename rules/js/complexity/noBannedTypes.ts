import { declareLintRule, defineService, replace, textOf } from "ecotone";
import {
  ancestors,
  isBooleanLiteral,
  isOfType,
  type JsFile,
  memberName,
  type Node,
  type Reference,
  selecting,
  semanticModel,
  tokenBefore,
} from "ecotone/js";
import { annotatedValueOf } from "../shared/annotated-values.js";

/**
 * Disallow built-in types that do not mean what they appear to.
 *
 * `String`, `Number`, `Boolean`, `Symbol` and `BigInt` describe wrapper objects rather than primitives. `Object` and
 * `{}` admit everything but `null` and `undefined`, and `Function` admits any call. `{}` is allowed as a constraint
 * and in an intersection, where it is the usual way to exclude those two.
 *
 * The fix writes the primitive, unless the value is made with `new`. It is unsafe where the wrapper may be meant: in a
 * file that makes or tests for such objects, beside the primitive in a union, as a weak key, and in the test of a
 * conditional type or a type predicate. It is also unsafe where a `boolean` variable may be narrowed so that a
 * comparison no longer compiles.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * function greet(name: String) {}
 * ```
 *
 * ### Valid
 *
 * ```ts
 * function greet<Name extends {}>(name: Name, title: string) {}
 * ```
 */
export default declareLintRule({
  name: "noBannedTypes",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "safe",
  sources: [
    { tool: "eslint", rule: "@typescript-eslint/no-wrapper-object-types" },
    { tool: "eslint", rule: "@typescript-eslint/no-unsafe-function-type" },
    { tool: "eslint", rule: "@typescript-eslint/no-empty-object-type" },
  ],
  query: selecting((file): Node[] => {
    if (!file.dialect.isTypeScript) return [];
    const model = file.get(semanticModel);
    const names = BANNED.flatMap((name) => model.globalReferences(name)).map(({ identifier }) => identifier);
    return [...names, ...file.nodes("TSTypeLiteral")];
  }),

  run({ node }) {
    const { parent } = node;
    if (node.type !== "TSTypeLiteral")
      return isOfType(parent, "TSTypeReference", "TSInterfaceHeritage", "TSClassImplements");
    if (node.members.length > 0 || parent?.type === "TSIntersectionType") return;
    return !(parent?.type === "TSTypeParameter" && parent.constraint === node);
  },

  diagnostic({ node }) {
    const name = node.type === "Identifier" ? node.name : "{}";
    const wrapper = {
      why: "It describes a wrapper object, not the primitive.",
      help: `Use \`${name.toLowerCase()}\`.`,
    };
    return { at: node, message: `The type \`${name}\` is misleading.`, ...(ADVICE[name] ?? wrapper) };
  },

  action({ node, get }) {
    if (node.type !== "Identifier" || node.name in ADVICE || node.parent.type !== "TSTypeReference") return;
    const value = valueAnnotatedWith(node.parent);
    if (value?.type === "NewExpression") return;
    const primitive = node.name.toLowerCase();
    // A `boolean` variable is narrowed to its first value, and then cannot be compared with the other.
    const isNarrowed = node.name === "Boolean" && value?.type === "Literal" && get(comparesWithBoolean);
    return {
      message: `Use \`${primitive}\`.`,
      edits: replace(node, primitive),
      unsafe: get(wrappersInUse).has(node.name) || mayBeMeant(node.parent, primitive) || isNarrowed,
    };
  },
});

const BANNED = ["BigInt", "Boolean", "Function", "Number", "Object", "String", "Symbol"];

const ANY_VALUE = {
  why: "It admits every value but `null` and `undefined`.",
  help: "Describe the shape, or use `object`, `unknown` or `Record<string, never>`.",
};

const ADVICE: Readonly<Record<string, { why: string; help: string }>> = {
  "{}": ANY_VALUE,
  Object: ANY_VALUE,
  Function: { why: "It can be called with anything, and returns `any`.", help: "Write out the signature." },
};

function valueAnnotatedWith({ parent }: Node): Node | undefined {
  const declared = parent?.type === "TSTypeAnnotation" ? parent.parent : undefined;
  const owner = declared?.type === "Identifier" ? declared.parent : declared;
  if (!isOfType(owner, "VariableDeclarator", "PropertyDefinition", "AssignmentPattern")) return undefined;
  return annotatedValueOf(owner)?.value;
}

const comparesWithBoolean = defineService((file: JsFile) =>
  file
    .nodes("Literal")
    .some((each) => isBooleanLiteral(each) && isOfType(each.parent, "BinaryExpression", "SwitchCase")),
);

/** The wrappers of which the file makes, expects or derives objects. */
const wrappersInUse = defineService((file: JsFile) => {
  const model = file.get(semanticModel);
  return new Set(BANNED.filter((name) => model.globalReferences(name).some(involvesObject)));
});

function involvesObject({ identifier }: Reference): boolean {
  const { parent } = identifier;
  if (parent.type === "NewExpression") return parent.callee === identifier;
  if (parent.type === "BinaryExpression") return parent.operator === "instanceof";
  if (parent.type === "MemberExpression")
    return memberName(parent) === "prototype" && parent.parent.type !== "MemberExpression";
  return isOfType(parent, "ClassDeclaration", "ClassExpression", "TSInterfaceHeritage", "TSClassImplements");
}

/** Whether `type` stands where the wrapper is told apart from the primitive, or where only an object will do. */
function mayBeMeant(type: Node, primitive: string): boolean {
  const { parent } = type;
  if (parent?.type === "TSUnionType" && parent.types.some((each) => textOf(each) === primitive)) return true;
  if (isWeakKey(type)) return true;
  return [...ancestors(type)].some(
    (each) =>
      each.type === "TSTypePredicate" || (each.type === "TSConditionalType" && type.end <= each.extendsType.end),
  );
}

function isWeakKey(type: Node): boolean {
  const list = type.parent;
  if (list?.type !== "TSTypeParameterInstantiation" || list.params[0] !== type) return false;
  return /^Weak(?:Map|Ref|Set)$/.test(tokenBefore(list)?.text ?? "");
}
