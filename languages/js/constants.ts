import { isRegexLiteral } from "./literals.js";
import type { BinaryOperator, Node, TemplateLiteral, UnaryOperator } from "./nodes.generated.js";
import { globalName, initializerOf } from "./origins.js";
import { unwrap } from "./wrappers.js";

/** A value that is no object, and that the source can spell out. */
export type Primitive = string | number | bigint | boolean | null | undefined;

/** A value in a box, so that a known `undefined` differs from an unknown value. */
export interface Constant {
  readonly value: Primitive;
}

const GLOBAL_CONSTANTS = new Map<string | undefined, Constant>([
  ["undefined", { value: undefined }],
  ["NaN", { value: Number.NaN }],
  ["Infinity", { value: Number.POSITIVE_INFINITY }],
]);

const UNARY: Partial<Record<UnaryOperator, (operand: never) => Primitive>> = {
  "!": (operand) => !operand,
  "-": (operand) => -operand,
  "+": (operand) => Number(operand),
  "~": (operand) => ~operand,
  typeof: (operand) => typeof operand,
};

const BINARY: Partial<Record<BinaryOperator, (left: number, right: number) => Primitive>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "%": (left, right) => left % right,
  "**": (left, right) => left ** right,
  "<<": (left, right) => left << right,
  ">>": (left, right) => left >> right,
  ">>>": (left, right) => left >>> right,
  "&": (left, right) => left & right,
  "|": (left, right) => left | right,
  "^": (left, right) => left ^ right,
  "===": (left, right) => left === right,
  "!==": (left, right) => left !== right,
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  ">": (left, right) => left > right,
  ">=": (left, right) => left >= right,
};

/** Bounds the work, and the length of strings, where variables are built from each other. */
const MAX_VARIABLES = 32;

/** The primitive that an expression always gives. With `followVariables`, those never reassigned count as their value. */
export function constantValue(node: Node, { followVariables = false } = {}): Constant | undefined {
  return evaluate(node, { variablesLeft: followVariables ? MAX_VARIABLES : 0 });
}

interface Budget {
  variablesLeft: number;
}

function evaluate(wrapped: Node, budget: Budget): Constant | undefined {
  const node = unwrap(wrapped);
  switch (node.type) {
    case "Literal":
      return isRegexLiteral(node) ? undefined : { value: node.value };
    case "TemplateLiteral":
      return evaluateTemplate(node, budget);
    case "Identifier": {
      const initializer = budget.variablesLeft-- > 0 ? initializerOf(node) : undefined;
      if (initializer) return evaluate(initializer, budget);
      return GLOBAL_CONSTANTS.has(node.name) ? GLOBAL_CONSTANTS.get(globalName(node)) : undefined;
    }
    case "UnaryExpression": {
      if (node.operator === "void") return { value: undefined };
      const operate = UNARY[node.operator];
      const operand = operate && evaluate(node.argument, budget);
      return operand && { value: operate(operand.value as never) };
    }
    case "BinaryExpression": {
      const operate = BINARY[node.operator];
      const right = operate && evaluate(node.right, budget);
      const left = right && evaluate(node.left, budget);
      // Arithmetic on bigints can throw, or run for ever.
      if (!left || typeof left.value === "bigint" || typeof right.value === "bigint") return undefined;
      return { value: operate(left.value as number, right.value as number) };
    }
    case "LogicalExpression": {
      const left = evaluate(node.left, budget);
      if (!left) return undefined;
      const decides = node.operator === "??" ? left.value != null : Boolean(left.value) === (node.operator === "||");
      return decides ? left : evaluate(node.right, budget);
    }
    case "ConditionalExpression": {
      const test = evaluate(node.test, budget);
      return test && evaluate(test.value ? node.consequent : node.alternate, budget);
    }
    default:
      return undefined;
  }
}

function evaluateTemplate({ quasis, expressions }: TemplateLiteral, budget: Budget): Constant | undefined {
  const values = expressions.map((expression) => evaluate(expression, budget));
  if (values.includes(undefined)) return undefined;
  return {
    value: String.raw({ raw: quasis.map(({ value }) => value.cooked ?? "") }, ...values.map((each) => each?.value)),
  };
}
