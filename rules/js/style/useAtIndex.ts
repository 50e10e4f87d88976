import { declareLintRule, replace, textOf } from "ecotone";
import {
  asMethodCall,
  ast,
  callOf,
  fileOf,
  isAssignmentTarget,
  isIdentifier,
  isOfType,
  isParenthesized,
  isSameNode,
  keyName,
  memberName,
  type Node,
  numberValue,
  skipChain,
  withParentheses,
} from "ecotone/js";
import { lacksLibrary } from "../shared/compile-target.js";
import { shapesOf } from "../shared/value-shapes.js";

/**
 * Use `at` to read an element counted from the end, or the one element of a slice.
 *
 * It names the list once, and copies nothing.
 *
 * The fix is unsafe because not everything with a `length` has `at`, and `at` gives `undefined` where `charAt` gives
 * `""`. There is none for `arguments` and other objects that the file shows to lack `at`, after `new`, or where the
 * tsconfig's `lib` or `target` is older than ES2022.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const last = stops[stops.length - 1];
 * ```
 *
 * ### Valid
 *
 * ```js
 * const last = stops.at(-1);
 * ```
 */
export default declareLintRule({
  name: "useAtIndex",
  version: "0.1.0",
  severity: "info",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "unicorn/prefer-at" }],
  query: ast("MemberExpression"),

  run({ node }) {
    if (isInOptionalChain(node)) return;
    if (node.computed) {
      const read =
        numberValue(node.property) === 0 ? fromSlice(node.object, "first") : fromLength(node.object, node.property);
      const isDeleted = node.parent.type === "UnaryExpression" && node.parent.operator === "delete";
      return read && !isDeleted && !isAssignmentTarget(node) && { ...read, access: node as Node };
    }
    const name = memberName(node);
    const call = name === "charAt" || name === "pop" || name === "shift" ? callOf(node) : undefined;
    if (!call || call.optional || call.arguments.length !== (name === "charAt" ? 1 : 0)) return;
    const [index] = call.arguments;
    const read = index ? fromLength(node.object, index) : fromSlice(node.object, name === "pop" ? "last" : "first");
    return read && { ...read, access: call };
  },

  diagnostic: (_ctx, { access }) => ({
    at: access,
    message: "This reads one element in a roundabout way.",
    why: "`at` takes the position directly, and counts a negative one from the end.",
    help: "Use `at`, if the list has it.",
  }),

  action({ file }, { access, list, index }) {
    if (lacksAt(list) || lacksLibrary(file, "es2022.array") || startsConstructor(access)) return;
    const receiver = withParentheses(list);
    const edit = replace(access, `${file.slice(receiver)}.at(${index})`);
    return { message: "Use `at`.", edits: [edit] };
  },
});

function lacksAt(list: Node): boolean {
  if (isIdentifier(list, "arguments")) return true;
  return shapesOf(list).every(
    ({ kind, members }) => kind === "object" && members?.every((each) => keyName(each) !== "at"),
  );
}

/** `new list.at(-1)()` would construct `at`. */
function startsConstructor(node: Node): boolean {
  const { parent } = node;
  if (isParenthesized(node)) return false;
  if (parent?.type === "NewExpression") return parent.callee === node;
  return parent?.start === node.start && startsConstructor(parent);
}

function isInOptionalChain(node: Node): boolean {
  if (node.type === "MemberExpression") return node.optional || isInOptionalChain(node.object);
  return node.type === "CallExpression" && (node.optional || isInOptionalChain(node.callee));
}

/** Whether both are one variable or `this`, followed by the same fixed keys. Biome compares nothing else. */
function isSamePlace(left: Node, right: Node): boolean {
  const [one, other] = [skipChain(left), skipChain(right)];
  if (one.type !== "MemberExpression" || other.type !== "MemberExpression")
    return isOfType(one, "Identifier", "ThisExpression") && isSameNode(one, other);
  const isFixed = one.computed === other.computed && (!one.computed || one.property.type === "Literal");
  return isFixed && textOf(one.property) === textOf(other.property) && isSamePlace(one.object, other.object);
}

interface Read {
  readonly list: Node;
  readonly index: string;
}

/** For a position written as `list.length - a - b`. */
function fromLength(list: Node, position: Node): Read | undefined {
  const offsets: Node[] = [];
  let start: Node = position;
  for (; start.type === "BinaryExpression" && start.operator === "-"; start = start.left) offsets.unshift(start.right);
  start = skipChain(start);
  if (start.type !== "MemberExpression" || start.computed || memberName(start) !== "length") return undefined;
  if (!isSamePlace(start.object, list)) return undefined;
  const [first, second] = offsets;
  if (!first || (!second && (numberValue(first) ?? 1) <= 0)) return undefined;
  const sum = offsets.map((offset) => fileOf(offset).slice(withParentheses(offset))).join(" + ");
  const isSimple =
    !second && (isParenthesized(first) || first.type === "Identifier" || Number.isInteger(numberValue(first)));
  return { list, index: isSimple ? `-${sum}` : `-(${sum})` };
}

function fromSlice(node: Node, end: "first" | "last"): Read | undefined {
  const call = node.type === "CallExpression" ? asMethodCall(node, "slice") : undefined;
  if (!call || call.callee.computed) return undefined;
  const list = call.callee.object;
  const [from, to, extra] = call.arguments;
  if (!from || extra || from.type === "SpreadElement") return undefined;
  const start = numberValue(from);
  if (!to) {
    if (end === "first") return { list, index: textOf(from) };
    return start !== undefined && start < 0 ? { list, index: "-1" } : undefined;
  }
  const stop = numberValue(to);
  if (start === undefined || stop === undefined || !Number.isInteger(start) || !Number.isInteger(stop))
    return undefined;
  if (start >= stop || start * stop < 0) return undefined;
  return { list, index: end === "first" ? textOf(from) : String(stop - 1) };
}
