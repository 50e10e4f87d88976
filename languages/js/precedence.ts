import type { Node } from "./nodes.generated.js";

const SEQUENCE = 0;
const ASSIGNMENT = 1;
const CONDITIONAL = 2;
const COALESCING = 3;
const RELATIONAL = 10;
const UNARY = 15;
const POSTFIX = 16;
const NEW_WITHOUT_ARGUMENTS = 17;
const CALL = 18;
const PRIMARY = 19;

const BINARY_TIERS = [
  "??",
  "||",
  "&&",
  "|",
  "^",
  "&",
  "== != === !==",
  "< <= > >= in instanceof",
  "<< >> >>>",
  "+ -",
  "* / %",
  "**",
];
const BINARY = new Map(
  BINARY_TIERS.flatMap((tier, index) => tier.split(" ").map((operator) => [operator, COALESCING + index])),
);

/** How tightly an expression binds. Only the order of the numbers means anything: higher is tighter. */
export function precedenceOf(node: Node): number {
  switch (node.type) {
    case "SequenceExpression":
      return SEQUENCE;
    case "AssignmentExpression":
    case "ArrowFunctionExpression":
    case "YieldExpression":
      return ASSIGNMENT;
    case "ConditionalExpression":
      return CONDITIONAL;
    case "BinaryExpression":
    case "LogicalExpression":
      return BINARY.get(node.operator) as number;
    case "TSAsExpression":
    case "TSSatisfiesExpression":
      return RELATIONAL;
    case "UnaryExpression":
    case "AwaitExpression":
    case "TSTypeAssertion":
      return UNARY;
    case "UpdateExpression":
      return POSTFIX;
    case "NewExpression":
      return node.end === (node.typeArguments ?? node.callee).end ? NEW_WITHOUT_ARGUMENTS : CALL;
    case "CallExpression":
    case "ChainExpression":
    case "ImportExpression":
    case "TaggedTemplateExpression":
      return CALL;
    default:
      return PRIMARY;
  }
}

/** Whether the expression `node`, whose source is `text`, needs parentheses to stand where `place` does. */
export function needsParentheses(node: Node, text: string, place: Node): boolean {
  const { parent } = place;
  if (!parent) return false;
  return (
    precedenceOf(node) < requiredPrecedence(place, parent) ||
    clashesWithParent(node, text, place, parent) ||
    startsAmbiguously(text, place) ||
    (/\bin\b/.test(text) && precedenceOf(node) <= RELATIONAL && isInForInitializer(place))
  );
}

function requiredPrecedence(place: Node, parent: Node): number {
  switch (parent.type) {
    case "BinaryExpression":
    case "LogicalExpression":
      if (parent.operator === "**") return parent.left === place ? POSTFIX : precedenceOf(parent);
      return precedenceOf(parent) + (parent.left === place ? 0 : 1);
    case "ConditionalExpression":
      return parent.test === place ? COALESCING : ASSIGNMENT;
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "UnaryExpression":
    case "AwaitExpression":
    case "TSTypeAssertion":
      return precedenceOf(parent);
    case "MemberExpression":
      return parent.object === place ? CALL : SEQUENCE;
    case "CallExpression":
    case "NewExpression":
      return parent.callee === place ? CALL : ASSIGNMENT;
    case "AssignmentExpression":
      return parent.left === place ? CALL : ASSIGNMENT;
    case "UpdateExpression":
    case "TaggedTemplateExpression":
    case "TSNonNullExpression":
    case "TSInstantiationExpression":
    case "ClassDeclaration":
    case "ClassExpression":
    case "Decorator":
      return CALL;
    case "ChainExpression":
      return requiredPrecedence(parent, parent.parent);
    case "ForOfStatement":
      return ASSIGNMENT;
    default:
      return /Statement$|^SwitchCase$|^TemplateLiteral$/.test(parent.type) ? SEQUENCE : ASSIGNMENT;
  }
}

/** The cases that precedence alone does not settle. */
function clashesWithParent(node: Node, text: string, place: Node, parent: Node): boolean {
  switch (parent.type) {
    case "LogicalExpression":
      return node.type === "LogicalExpression" && (node.operator === "??") !== (parent.operator === "??");
    case "UnaryExpression":
      return (parent.operator === "-" || parent.operator === "+") && text.startsWith(parent.operator);
    case "MemberExpression":
      return parent.object === place && !parent.computed && /^\d[\d_]*$/.test(text);
    case "NewExpression":
      return parent.callee === place && containsCall(node);
    case "TaggedTemplateExpression":
      return node.type === "ChainExpression";
    default:
      return false;
  }
}

/** `new a().b` would take the call's parentheses for its own. */
function containsCall(node: Node): boolean {
  if (node.type === "MemberExpression") return containsCall(node.object);
  if (node.type === "TSNonNullExpression") return containsCall(node.expression);
  return node.type === "CallExpression" || node.type === "ChainExpression" || node.type === "ImportExpression";
}

/** At the start of a statement, an arrow's body or a default export, some tokens start something else. */
function startsAmbiguously(text: string, place: Node): boolean {
  if (!/^(?:\{|(?:async\s+)?function\b|class\b|let\s*\[)/.test(text)) return false;
  for (let node = place; node.parent; node = node.parent) {
    const { parent } = node;
    if (parent.type === "ExpressionStatement") return parent.start === place.start;
    if (parent.type === "ArrowFunctionExpression") return parent.body === node && text.startsWith("{");
    if (parent.type === "ExportDefaultDeclaration") return node !== place && !text.startsWith("{");
    if (parent.start !== place.start) return false;
  }
  return false;
}

function isInForInitializer(place: Node): boolean {
  let node = place;
  while (node.parent && !/Statement$/.test(node.parent.type)) node = node.parent;
  return node.parent?.type === "ForStatement" && node.parent.init === node;
}
