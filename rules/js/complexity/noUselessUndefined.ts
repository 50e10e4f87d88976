import { declareLintRule, remove } from "ecotone";
import {
  ancestors,
  type Binding,
  callOf,
  compilerOptions,
  enclosingFunction,
  globalUse,
  isFunction,
  isOfType,
  type JsFile,
  type Node,
  type NodeOf,
  type SemanticModel,
  tokenBefore,
  tokenUpTo,
  unwrap,
} from "ecotone/js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";
import { needsInitializer } from "../shared/definite-assignment.js";
import { isLoop } from "../shared/jumps.js";
import { keepingComments } from "../shared/kept-comments.js";
import { isTypeChecked } from "../shared/type-checked.js";
import { returningFunctions } from "../shared/value-returns.js";

/**
 * Disallow `undefined` where leaving it out means the same.
 *
 * A new variable, a missing argument, and a bare `return` or `yield` all give `undefined` already. `return undefined`
 * is allowed in a function whose declared return type is neither `void` nor `undefined`.
 *
 * A `var` that may already hold a value is not fixed. The fix is unsafe for a parameter, if that changes the `length`
 * of a function that other code can see. In TypeScript it is also unsafe where a default makes a parameter or property
 * optional, where a variable's annotation does not name `undefined`, and where the inferred return type would become
 * `void`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * let coupon = undefined;
 * ```
 *
 * ### Valid
 *
 * ```ts
 * let coupon;
 * ```
 */
export default declareLintRule({
  name: "noUselessUndefined",
  version: "0.1.0",
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "unicorn/no-useless-undefined" }],
  query: globalUse("undefined"),

  run: ({ node }) => node.type === "Identifier" && isUseless(node) && !isHiddenByParentheses(node),

  diagnostic: ({ node }) => ({
    at: node,
    message: "This `undefined` is not needed.",
    why: "It is what the code gives without it.",
    help: "Remove it.",
  }),

  action({ node, file, model }) {
    const { parent } = node;
    if (parent.type === "VariableDeclarator" && mayHoldValue(model.bindingOf(parent.id))) return;
    const last = tokenBefore(node);
    const kept = last?.text === "=" ? tokenUpTo(file, last.start) : last;
    if (!kept) return;
    const removed = { start: kept.end, end: node.end };
    const unsafe = changesLength(parent, model) || (file.get(isTypeChecked) && changesType(parent, file));
    return { message: "Remove it.", edits: keepingComments(file, remove(removed)), unsafe };
  },
});

/** The initializer of a `var` resets it: in a loop, after another declaration, or after an assignment. */
function mayHoldValue(variable: Binding | undefined): boolean {
  if (!variable || variable.kind === "let") return false;
  const { node, scope, declarations, writes } = variable;
  const mayRunEarlier = writes.some((write) => write.start < node.start || write.scope.variableScope !== scope);
  return declarations.length > 1 || mayRunEarlier || [...ancestors(node)].some(isLoop);
}

/** A function's `length` counts the parameters before the first default. */
function changesLength(holder: Node, model: SemanticModel): boolean {
  const fn = holder.parent;
  if (!isFunction(fn) || fn.params.find(({ type }) => type === "AssignmentPattern") !== holder) return false;
  const name = fn.parent.type === "VariableDeclarator" ? fn.parent.id : fn.type === "FunctionDeclaration" && fn.id;
  const binding = name && model.bindingOf(name);
  return !binding || binding.isExported || !binding.references.every(({ identifier }) => callOf(identifier));
}

function changesType(holder: Node, file: JsFile): boolean {
  if (holder.type === "VariableDeclarator") return needsInitializer(holder);
  if (holder.type === "AssignmentPattern") return makesOptional(holder);
  const fn = holder.type === "ReturnStatement" ? enclosingFunction(holder) : undefined;
  return (
    fn !== undefined && !fn.returnType && (!file.get(returningFunctions).defined.has(fn) || forbidsBareReturn(file))
  );
}

/** A default lets an argument be missing, and so a tuple's element or a property whose type is inferred. */
function makesOptional({ parent }: NodeOf<"AssignmentPattern">): boolean {
  if (parent.type !== "Property") return true;
  let pattern: Node = parent.parent;
  while (pattern.parent?.type === "Property") pattern = pattern.parent.parent;
  if ("typeAnnotation" in pattern && pattern.typeAnnotation) return false;
  const source = pattern.parent?.type === "VariableDeclarator" ? pattern.parent.init : null;
  return (
    !source ||
    !isOfType(unwrap(source), "Identifier", "MemberExpression", "CallExpression", "AwaitExpression", "ThisExpression")
  );
}

/** Without `strictNullChecks`, `noImplicitReturns` takes a bare `return` for a missing value. */
function forbidsBareReturn(file: JsFile): boolean {
  const { noImplicitReturns, strict, strictNullChecks = strict } = file.get(compilerOptions);
  return noImplicitReturns === true && strictNullChecks !== true;
}

function isUseless(node: Node): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case "VariableDeclarator": {
      const { kind, parent: holder } = parent.parent;
      return (
        (kind === "let" || kind === "var") &&
        parent.id.type === "Identifier" &&
        !isOfType(holder, "ExportNamedDeclaration", "ForStatement")
      );
    }
    case "AssignmentPattern":
      return (parent.parent.type !== "Property" || parent.parent.shorthand) && isDeclaring(parent);
    case "YieldExpression":
      return !parent.delegate;
    case "ReturnStatement": {
      const type = enclosingFunction(parent)?.returnType?.typeAnnotation;
      return !type || isOfType(type, "TSVoidKeyword", "TSUndefinedKeyword");
    }
    default:
      return false;
  }
}

function isDeclaring(pattern: Node): boolean {
  let holder = pattern.parent;
  while (isOfType(holder, "Property", "ObjectPattern", "ArrayPattern", "AssignmentPattern", "RestElement"))
    holder = holder.parent;
  return !isOfType(holder, "AssignmentExpression", "ForOfStatement", "ForInStatement");
}
