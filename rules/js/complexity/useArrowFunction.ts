import {
  between,
  declareLintRule,
  defineService,
  type Edits,
  insertAfter,
  insertBefore,
  keptComments,
  replace,
} from "ecotone";
import {
  findToken,
  isIdentifier,
  isOfType,
  isParenthesized,
  type JsFile,
  methodOf,
  type Node,
  type NodeOf,
  semantic,
  semanticModel,
  thisOwner,
  tokenFrom,
  tokenUpTo,
  withParentheses,
} from "ecotone/js";
import { constructorUseOf } from "../shared/constructor-uses.js";
import { hasDirectEval } from "../shared/eval-reach.js";
import { hasInOperator, isInLoopInitializer } from "../shared/loop-initializer.js";
import { repeatsParameter } from "../shared/repeated-parameters.js";

type FunctionExpression = NodeOf<"FunctionExpression">;

/**
 * Prefer an arrow function to a function expression that has no use for its own `this`.
 *
 * An arrow function is shorter, and shows at a glance that it does not depend on how it is called.
 *
 * An arrow function cannot be a constructor. So there is no fix where the file constructs the function, extends it or
 * uses its `prototype`. The fix is unsafe where other code may do that, because the function has a capitalized name, is
 * `module.exports` or goes to something like a mock factory, and where it calls `eval`.
 *
 * There is also none where two parameters share a name, or a comment after `function` breaks the line.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const names = users.map(function (user) {
 *   return user.name;
 * });
 * ```
 *
 * ### Valid
 *
 * ```js
 * const names = users.map((user) => user.name);
 * button.addEventListener("click", function () {
 *   this.disabled = true;
 * });
 * ```
 */
export default declareLintRule({
  name: "useArrowFunction",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "prefer-arrow-callback", inspired: true }],
  query: semantic("FunctionExpression"),

  run({ node, get }) {
    if (node.id || node.generator || methodOf(node) || isIdentifier(node.params[0], "this")) return;
    return !isConstructed(node) && !get(functionsWithOwnContext).has(node);
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This function expression could be an arrow function.",
    why: "It uses neither its own `this` nor `arguments`, which is all that `function` would add.",
    help: "Write it as an arrow function, unless it serves as a constructor.",
  }),

  action({ node, file }) {
    const constructorUse = constructorUseOf(node);
    if (constructorUse === "shown" || repeatsParameter(node) || hasBreakInHead(node, file)) return;
    const edits = [signatureEdits(node, node.body, file), bodyEdits(node.body, file)];
    const needsParentheses = (isOperand(node) || exposesInToLoopHead(node)) && !isParenthesized(node);
    return {
      message: "Use an arrow function.",
      edits: needsParentheses ? [insertBefore(node, "("), edits, insertAfter(node, ")")] : edits,
      unsafe: constructorUse === "possible" || hasDirectEval(file, node),
    };
  },
});

const functionsWithOwnContext = defineService(function functionsWithOwnContext(file: JsFile) {
  const uses: Node[] = [
    ...file.nodes("ThisExpression"),
    ...file.nodes("JSXIdentifier").filter(({ name }) => name === "this"),
    ...file.nodes("MetaProperty").filter(({ meta }) => meta.name === "new"),
    ...file
      .get(semanticModel)
      .globalReferences("arguments")
      .map(({ identifier }) => identifier),
  ];
  return new Set(uses.map(thisOwner));
});

function isConstructed(node: Node): boolean {
  const { parent } = node;
  if (parent?.type === "NewExpression") return parent.callee === node;
  return isOfType(parent, "ClassDeclaration", "ClassExpression");
}

/** A comment that ends its line would part the arrow function from an `async` or a `return` before it. */
function hasBreakInHead(node: FunctionExpression, file: JsFile): boolean {
  const head = { start: node.start, end: (node.typeParameters ?? findToken(file, node, "(") ?? node).start };
  return file.commentsIn(head).some((each) => each.type === "Line" || each.value.includes("\n"));
}

/** Without the braces around it, an `in` would make a `for` a `for…in`. */
function exposesInToLoopHead(node: FunctionExpression): boolean {
  return isInLoopInitializer(node) && hasInOperator(node);
}

function signatureEdits(node: FunctionExpression, body: Node, file: JsFile): Edits {
  const keyword = findToken(file, node, "function");
  const next = keyword && tokenFrom(file, keyword.end);
  const last = tokenUpTo(file, body.start);
  if (!keyword || !next || !last) return;
  const gap = { start: keyword.start, end: next.start };
  // In TSX, `<T>` alone would open an element, and `.mts` and `.cts` files reserve it.
  const typeParameter = node.typeParameters?.params[0];
  const reservesTags = file.dialect.isJsx || /\.[cm]ts$/.test(file.path);
  const looksLikeJsx = reservesTags && typeParameter && !typeParameter.constraint;
  return [
    replace(gap, keptComments(file, gap)),
    looksLikeJsx && tokenFrom(file, typeParameter.end)?.text !== "," && insertAfter(typeParameter, ","),
    // No line break may come before `=>`.
    file.lines.lineOf(last.end) === file.lines.lineOf(body.start)
      ? insertBefore(body, file.text[body.start - 1] === " " ? "=> " : " => ")
      : insertAfter(last, " =>"),
  ];
}

function bodyEdits(body: NodeOf<"BlockStatement">, file: JsFile): Edits {
  const [statement, another] = body.body;
  if (another || statement?.type !== "ReturnStatement" || !statement.argument) return;
  const value = withParentheses(statement.argument);
  const before = { start: body.start, end: value.start };
  const after = between(value, { start: body.end, end: body.end });
  if (file.commentsIn(before).length + file.commentsIn(after).length > 0) return;

  const isAmbiguous =
    file.text[value.start] === "{" ||
    (statement.argument.type === "SequenceExpression" && !isParenthesized(statement.argument));
  return [replace(before, isAmbiguous ? "(" : ""), replace(after, isAmbiguous ? ")" : "")];
}

/** An arrow function binds as loosely as an assignment. */
function isOperand(node: FunctionExpression): boolean {
  const { parent } = node;
  switch (parent.type) {
    case "CallExpression":
      return parent.callee === node;
    case "MemberExpression":
      return parent.object === node;
    case "ConditionalExpression":
      return parent.test === node;
    default:
      return /^(?:Binary|Logical|Unary|Await|TaggedTemplate|TS\w+)Expression$|^TSTypeAssertion$/.test(parent.type);
  }
}
