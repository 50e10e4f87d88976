import { declareLintRule, replace } from "ecotone";
import { isOfType, type Node, selecting, semanticModel } from "ecotone/js";

/**
 * Disallow built-in types that do not mean what they appear to.
 *
 * `String`, `Number`, `Boolean`, `Symbol` and `BigInt` describe wrapper objects rather than primitives. `Object` and
 * `{}` admit everything but `null` and `undefined`, and `Function` admits any call. `{}` is allowed as a constraint
 * and in an intersection, where it is the usual way to exclude those two.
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

  action({ node }) {
    if (node.type !== "Identifier" || node.name in ADVICE || node.parent.type !== "TSTypeReference") return;
    const primitive = node.name.toLowerCase();
    return { message: `Use \`${primitive}\`.`, edits: replace(node, primitive) };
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
