import { declareLintRule, insertBefore, replace } from "ecotone";
import {
  ancestors,
  isGlobalNamed,
  isIdentifier,
  memberName,
  type Node,
  semantic,
  skipChain,
  withParentheses,
} from "ecotone/js";
import { lacksLibrary } from "../shared/compile-target.js";
import { definesMember } from "../shared/receivers.js";
import { shapesOf } from "../shared/value-shapes.js";

const BUILTINS = new Set(["hasOwnProperty", "isPrototypeOf", "propertyIsEnumerable"]);

/**
 * Disallow calling the methods of `Object.prototype` on an object, and prefer `Object.hasOwn`.
 *
 * An object may lack these methods, or have data of its own under their names.
 *
 * The fix writes `Object.hasOwn`. It is unsafe where the tsconfig's `lib` or `target` is older than ES2022, where the
 * file defines a `hasOwnProperty` that the call may mean, and in TypeScript where the value may not be an object. There
 * is no fix in a polyfill of `Object.hasOwn`, in an optional chain, or for the other methods.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * if (stock.hasOwnProperty(sku)) sell(sku);
 * ```
 *
 * ### Valid
 *
 * ```js
 * if (Object.hasOwn(stock, sku)) sell(sku);
 * ```
 */
export default declareLintRule({
  name: "noPrototypeBuiltins",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "no-prototype-builtins" }],
  query: semantic("CallExpression"),

  run({ node, model }) {
    const callee = skipChain(node.callee);
    if (callee.type !== "MemberExpression") return;
    const name = memberName(callee) ?? "";
    if (BUILTINS.has(name)) return { callee, name };
    return name === "call" && isBorrowedHasOwn(callee.object) && !model.lookup("Object", node) && { callee, name };
  },

  diagnostic: ({ node }, { callee, name }) => ({
    at: name === "call" ? node : callee.property,
    message:
      name === "call"
        ? "`hasOwnProperty` is borrowed from `Object.prototype`."
        : `\`${name}\` is called on the object itself.`,
    why:
      name === "call"
        ? "`Object.hasOwn` does the same directly."
        : "An object may lack the method, or have data of its own under that name.",
    help:
      name === "call" || name === "hasOwnProperty" ? "Use `Object.hasOwn`." : `Use \`Object.prototype.${name}.call\`.`,
  }),

  action({ node, file, model }, { callee, name }) {
    if (isInPolyfill(node)) return;
    const target = node.callee;
    const space = /[\w$]/.test(file.text[target.start - 1] ?? "") ? " " : "";
    const edit = replace(target, `${space}Object.hasOwn`);
    const message = "Use `Object.hasOwn`.";
    const isTooNew = lacksLibrary(file, "es2022.object");
    const { isTypeScript } = file.dialect;
    // The borrowed method takes a value of any type, and `Object.hasOwn` only an `object`.
    if (name === "call")
      return { message, edits: edit, unsafe: isTooNew || (isTypeScript && !isSurelyObject(node.arguments[0])) };

    const [key] = node.arguments;
    if (name !== "hasOwnProperty" || !key || node.arguments.length > 1 || callee.object.type === "Super") return;
    if (isInOptionalChain(node) || model.lookup("Object", node)) return;
    return {
      message,
      edits: [edit, insertBefore(withParentheses(key), `${file.slice(withParentheses(callee.object))}, `)],
      unsafe: isTooNew || definesMember(node, name) || (isTypeScript && isDeclaredPrimitive(callee.object)),
    };
  },
});

function isInPolyfill(call: Node): boolean {
  return [...ancestors(call)].some(
    (each) => each.type === "AssignmentExpression" && isGlobalNamed(each.left, "Object.hasOwn"),
  );
}

function isSurelyObject(value: Node | undefined): boolean {
  return shapesOf(value).every(({ kind, members }) => members || ["object", "array", "any"].includes(kind));
}

function isDeclaredPrimitive(value: Node): boolean {
  return shapesOf(value).some(({ kind }) => ["string", "number", "primitive"].includes(kind));
}

function isBorrowedHasOwn(method: Node): boolean {
  if (method.type !== "MemberExpression" || memberName(method) !== "hasOwnProperty") return false;
  const { object } = method;
  if (object.type === "ObjectExpression") return object.properties.length === 0;
  return isIdentifier(
    object.type === "MemberExpression" && memberName(object) === "prototype" ? object.object : object,
    "Object",
  );
}

function isInOptionalChain(node: Node): boolean {
  if (node.type === "TSNonNullExpression") return isInOptionalChain(node.expression);
  if (node.type === "MemberExpression") return node.optional || isInOptionalChain(node.object);
  if (node.type === "CallExpression") return node.optional || isInOptionalChain(node.callee);
  return node.type === "ChainExpression";
}
