import {
  descendants,
  isFunction,
  isOfType,
  memberName,
  type Node,
  type NodeOf,
  originOf,
  packageNameOf,
  unwrap,
} from "ecotone/js";
import { wordsOf } from "./words.js";

const CALLS = ["CallExpression", "NewExpression", "TaggedTemplateExpression", "ImportExpression"] as const;
type Call = NodeOf<(typeof CALLS)[number]>;

const GLOBALS = new Set(
  wordsOf(`Array Array.isArray BigInt Boolean Date Date.now Date.parse Error JSON.parse JSON.stringify Map Number
  Object.entries Object.fromEntries Object.keys Object.values RegExp Set String Symbol Symbol.for TypeError URL
  URLSearchParams WeakMap WeakSet decodeURIComponent encodeURIComponent parseFloat parseInt jest.fn vi.fn`),
);
/** Methods of strings, numbers, dates and collections that only read their receiver. */
const METHODS = new Set(
  wordsOf(`at bind charAt concat endsWith getTime has includes indexOf join padEnd padStart slice split startsWith substring
  toFixed toISOString toLocaleString toLowerCase toString toUpperCase trim`),
);
const ITERATING_METHODS = new Set(wordsOf("every filter find findIndex flatMap map some"));
/** Modules whose functions build a schema, a mock, a path or a list of classes from their arguments. */
const MODULES = new Set(wordsOf("@jest/globals classnames clsx joi node:path path prop-types valibot vitest yup zod"));

/** Whether `node` runs other code: a call, `new`, a tagged template or `import()`. */
export function isCall(node: Node): node is Call {
  return isOfType(node, ...CALLS);
}

/** Whether the function that is called is known to change nothing. Its receiver and arguments are not judged. */
export function isPureCall(call: Call): boolean {
  if (call.type === "ImportExpression" || call.type === "TaggedTemplateExpression") return false;
  const method = memberName(call.callee) ?? "";
  if (ITERATING_METHODS.has(method)) return call.arguments.every(isPureCallback);
  if (METHODS.has(method)) return true;
  const origin = originOf(call.callee);
  if (origin && origin.source === undefined) return origin.path[0] === "Math" || GLOBALS.has(origin.path.join("."));
  const source = originOf(headOf(call.callee))?.source;
  return source !== undefined && MODULES.has(packageNameOf(source) ?? source);
}

function isPureCallback(callback: Node): boolean {
  if (!isFunction(callback)) return originOf(callback)?.path.join() === "Boolean";
  return (
    descendants(callback, "AssignmentExpression", "UpdateExpression").length === 0 &&
    descendants(callback, "UnaryExpression").every(({ operator }) => operator !== "delete") &&
    descendants(callback, ...CALLS).every((call) =>
      METHODS.has(call.type === "CallExpression" ? (memberName(call.callee) ?? "") : ""),
    )
  );
}

/** What a chain of members and calls starts with: `z` for `z.string().min`. */
function headOf(callee: Node): Node {
  const node = unwrap(callee);
  if (node.type === "MemberExpression") return headOf(node.object);
  return node.type === "CallExpression" ? headOf(node.callee) : node;
}
