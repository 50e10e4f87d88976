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
  outermostWrapper,
  type SemanticModel,
  semantic,
  semanticModel,
  thisOwner,
  tokenFrom,
  tokenUpTo,
  withParentheses,
} from "ecotone/js";

type FunctionExpression = NodeOf<"FunctionExpression">;

/**
 * Prefer an arrow function to a function expression that has no use for its own `this`.
 *
 * An arrow function is shorter, and shows at a glance that it does not depend on how it is called.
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

  action({ node, file, model }) {
    if (!node.body || servesAsConstructor(node, model)) return;
    const edits = [signatureEdits(node, node.body, file), bodyEdits(node.body, file)];
    const needsParentheses = isOperand(node) && !isParenthesized(node);
    return {
      message: "Use an arrow function.",
      edits: needsParentheses ? [insertBefore(node, "("), edits, insertAfter(node, ")")] : edits,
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
  return isOfType(parent, "ClassDeclaration", "ClassExpression") && parent.superClass === node;
}

/** An arrow function has no prototype, and throws after `new`. */
function servesAsConstructor(node: FunctionExpression, model: SemanticModel): boolean {
  const { parent } = outermostWrapper(node);
  const target =
    parent?.type === "VariableDeclarator" ? parent.id : parent?.type === "AssignmentExpression" && parent.left;
  const uses = (target && model.bindingOf(target)?.references) || [];
  return uses.some(({ identifier }) => {
    const use = outermostWrapper(identifier);
    const { parent } = use;
    if (parent?.type === "BinaryExpression") return parent.operator === "instanceof" && parent.right === use;
    return isConstructed(use) || (parent?.type === "MemberExpression" && isIdentifier(parent.property, "prototype"));
  });
}

function signatureEdits(node: FunctionExpression, body: Node, file: JsFile): Edits {
  const keyword = findToken(file, node, "function");
  const next = keyword && tokenFrom(file, keyword.end);
  const last = tokenUpTo(file, body.start);
  if (!keyword || !next || !last) return;
  const gap = { start: keyword.start, end: next.start };
  // In TSX, `<T>` alone would open an element.
  const [typeParameter, another] = node.typeParameters?.params ?? [];
  const looksLikeJsx = file.dialect.isJsx && typeParameter && !another && !typeParameter.constraint;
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
function isOperand(node: Node): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case "CallExpression":
      return parent.callee === node;
    case "MemberExpression":
      return parent.object === node;
    case "ConditionalExpression":
      return parent.test === node;
    default:
      return (
        parent !== null &&
        /^(?:Binary|Logical|Unary|Await|TaggedTemplate|TS\w+)Expression$|^TSTypeAssertion$/.test(parent.type)
      );
  }
}
