import { declareLintRule } from "ecotone";
import {
  type CallExpression,
  descendants,
  dottedName,
  initializerOf,
  isFunction,
  isGlobalNamed,
  isOfType,
  type JsFile,
  keyName,
  methodCall,
  type Node,
  type NodeOf,
  replaceExpression,
  type SemanticModel,
  tokenAfter,
  unwrap,
  withParentheses,
} from "ecotone/js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";
import { mayWriteOrWait } from "../shared/evaluation-order.js";
import { keepingComments } from "../shared/kept-comments.js";
import { shapesOf } from "../shared/value-shapes.js";

/**
 * Use spread rather than `Object.assign` to build a new object.
 *
 * A literal shows that nothing else is changed.
 *
 * There is no fix where accessors or `__proto__` would make the two differ, or where TypeScript would see a key twice.
 * The fix is unsafe where a later argument may change an earlier one, which spread has copied by then. TypeScript types
 * and checks the two forms differently, so there it is safe only where the file shows plain objects whose keys do not
 * clash.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const settings = Object.assign({}, defaults, { dark: true });
 * ```
 *
 * ### Valid
 *
 * ```js
 * const settings = { ...defaults, dark: true };
 * ```
 */
export default declareLintRule({
  name: "useObjectSpread",
  version: "0.1.0",
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "prefer-object-spread" }],
  query: methodCall("assign"),

  run({ node }) {
    const [target] = node.arguments;
    return (
      target?.type === "ObjectExpression" &&
      !node.callee.computed &&
      !isHiddenByParentheses(target) &&
      isGlobalNamed(node.callee, "Object.assign") &&
      node.arguments.every(({ type }) => type !== "SpreadElement")
    );
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This builds a new object with `Object.assign`.",
    why: "Spread is shorter, and shows that no other object is changed.",
    help: "Use an object literal with spread.",
  }),

  action({ node, file, model }) {
    const literals = node.arguments.filter((each) => each.type === "ObjectExpression");
    if (
      literals.some(({ properties }) =>
        properties.some((each) => each.type === "Property" && (each.kind !== "init" || keyName(each) === "__proto__")),
      )
    )
      return;
    const { isTypeScript } = file.dialect;
    if (isTypeScript && repeatsKey(literals)) return;
    const parts = node.arguments
      .map((each) =>
        each.type === "ObjectExpression" ? contentsOf(file, each) : `...${file.slice(withParentheses(each))},`,
      )
      .filter((part) => part !== "");
    const text =
      parts.length === 0
        ? "{}"
        : `{ ${parts.join(" ").replace(/,$/, "")} }`.replace(/ +\n/g, (gap) =>
            file.nodesIn(node, "TemplateElement").length > 0 ? gap : "\n",
          );
    return {
      message: "Use spread.",
      edits: [keepingComments(file, replaceExpression(node, text), ...node.arguments)],
      unsafe: mayChangeSource(node, model) || (isTypeScript && !keepsType(node)),
    };
  },
});

/** What stands between the braces, with a comma after the last property. */
function contentsOf(file: JsFile, { start, end, properties }: NodeOf<"ObjectExpression">): string {
  const last = properties.at(-1);
  const cut = last?.end ?? start + 1;
  const comma = last && tokenAfter(last)?.text !== "," ? "," : "";
  return (file.text.slice(start + 1, cut) + comma + file.text.slice(cut, end - 1)).replace(/^ +|(?<=\S) +$/g, "");
}

/** Whether an argument may change an object before it. `Object.assign` copies after all of them, and spread at once. */
function mayChangeSource(call: CallExpression, model: SemanticModel): boolean {
  const sources = new Set<string>();
  for (const argument of call.arguments) {
    if (sources.size > 0 && mayChange(argument, [...sources], model)) return true;
    const name = dottedName(unwrap(argument));
    if (name) sources.add(name);
  }
  return false;
}

function mayChange(argument: Node, sources: readonly string[], model: SemanticModel): boolean {
  if (mayWriteOrWait(argument)) return true;
  return descendants(argument, "CallExpression", "NewExpression")
    .flatMap((call) => [...call.arguments, ...reachedBy(call.callee, model)])
    .map((each) => dottedName(unwrap(each)))
    .some((name) => sources.some((source) => source === name || source.startsWith(`${name}.`)));
}

/** A method's receiver, or the outer variables that a function of this file uses. */
function reachedBy(callee: Node, model: SemanticModel): Node[] {
  if (callee.type === "MemberExpression") return [callee.object];
  const binding = model.bindingOf(callee);
  const called = binding?.kind === "function" ? binding.node : initializerOf(callee);
  return isFunction(called) ? model.capturesOf(called).map(({ identifier }) => identifier) : [];
}

/** Whether one literal made of all these would name a key twice, which TypeScript rejects. */
function repeatsKey(literals: readonly NodeOf<"ObjectExpression">[]): boolean {
  const keys = literals.flatMap(({ properties }) => properties.flatMap((each) => keyName(each) ?? []));
  return new Set(keys).size < keys.length;
}

/**
 * Whether a literal would have a type as good as the call's intersection, and pass the checks that only literals get.
 * Spread drops methods and index signatures from a type, and refuses a value that may not be an object.
 */
function keepsType(call: CallExpression): boolean {
  const given = call.arguments.filter((each) => each.type !== "ObjectExpression" || each.properties.length > 0);
  if (given.every(isRecord)) return true;
  const spread = new Map<string | undefined, Node>();
  const written = new Set<string | undefined>();
  for (const argument of given) {
    const members = plainMembersOf(argument);
    if (!members) return false;
    for (const member of members) {
      const key = keyName(member);
      if (argument.type !== "ObjectExpression") {
        // A written key that a spread always replaces is an error.
        if (written.has(key)) return false;
        spread.set(key, member);
      } else {
        if (!mayBeWrittenOver(spread.get(key), call)) return false;
        written.add(key);
      }
    }
  }
  return true;
}

function isRecord(node: Node): boolean {
  return shapesOf(node).every(({ kind, item }) => kind === "object" && item);
}

/** The members of a value that is surely an object with nothing but named properties. */
function plainMembersOf(node: Node): readonly Node[] | undefined {
  const [shape, other] = shapesOf(node);
  const members = shape?.kind === "object" && !other ? shape.members : undefined;
  const isPlain = (member: Node): boolean =>
    isOfType(member, "Property", "TSPropertySignature") && keyName(member) !== undefined;
  return members?.every(isPlain) ? members : undefined;
}

/** A new key is an excess property wherever a type is expected, and `"on"` over an `"on" | "off"` widens to `string`. */
function mayBeWrittenOver(earlier: Node | undefined, { parent }: CallExpression): boolean {
  if (!earlier) return parent.type === "VariableDeclarator" && !parent.id.typeAnnotation;
  if (earlier.type === "Property") return isOfType(earlier.value, "Literal");
  return earlier.type === "TSPropertySignature" && /Keyword$/.test(earlier.typeAnnotation?.typeAnnotation.type ?? "");
}
