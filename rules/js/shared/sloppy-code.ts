import { contains, textOf } from "ecotone";
import {
  asMethodCall,
  type Binding,
  callOf,
  isAssignmentTarget,
  isIdentifier,
  isOfType,
  type JsFile,
  memberName,
  type Node,
  type Reference,
  type SemanticModel,
  thisOwner,
} from "ecotone/js";
import { wordsOf } from "./words.js";

const RESERVED = new Set(wordsOf("implements interface let package private protected public static yield"));
const UNASSIGNABLE = new Set(["arguments", "eval"]);

/** Whether the file has code that is sure to fail when it is strict. */
export function needsSloppyMode(file: JsFile, model: SemanticModel): boolean {
  return (
    file.nodes("WithStatement").length > 0 ||
    file.nodes("Literal").some(isLegacyOctal) ||
    file.nodes("UnaryExpression").some(({ operator, argument }) => operator === "delete" && isIdentifier(argument)) ||
    file.nodes("FunctionDeclaration").some(({ parent }) => isOfType(parent, "IfStatement", "LabeledStatement")) ||
    file.nodes("LabeledStatement").some(({ label }) => RESERVED.has(label.name)) ||
    model.bindings.some((each) => RESERVED.has(each.name) || UNASSIGNABLE.has(each.name) || isDeclaredTwice(each)) ||
    model.bindings.some(escapesItsBlock) ||
    [...RESERVED].some((name) => model.globals.has(name)) ||
    [...UNASSIGNABLE].some((name) => model.globalReferences(name).some(({ isWrite }) => isWrite))
  );
}

/** Whether the file has code that may act differently when it is strict. */
export function mayRelyOnSloppyMode(file: JsFile, model: SemanticModel): boolean {
  return (
    model.globals.has("eval") ||
    model.references.some(isSloppyWrite) ||
    model.globalReferences("arguments").some((use) => isSloppyArguments(use, model)) ||
    [...new Set(file.nodes("ThisExpression").map(thisOwner))].some((owner) => mayLackReceiver(owner, model))
  );
}

function isLegacyOctal(literal: Node): boolean {
  const text = textOf(literal);
  return /^0\d/.test(text) || (/^["']/.test(text) && /\\(?:[1-9]|0\d)/.test(text.replaceAll("\\\\", "")));
}

/** Two parameters of one name, or two functions of one name in a block. */
function isDeclaredTwice({ declarations }: Binding): boolean {
  if (declarations.filter(({ kind }) => kind === "parameter").length > 1) return true;
  const blocks = declarations.flatMap(({ node }) => blockOfFunction(node) ?? []);
  return new Set(blocks).size < blocks.length;
}

/** Only in sloppy code is a function visible outside the block that declares it. */
function escapesItsBlock({ declarations, references }: Binding): boolean {
  return declarations.some(({ node }) => {
    const block = blockOfFunction(node);
    return block !== undefined && references.some((use) => !contains(block, use));
  });
}

function blockOfFunction({ type, parent }: Node): Node | undefined {
  if (type !== "FunctionDeclaration") return undefined;
  if (parent?.type === "SwitchCase") return parent.parent;
  return parent?.type === "BlockStatement" && !("params" in parent.parent) ? parent : undefined;
}

/** An assignment that creates a global, or that is ignored because it is to a function expression's own name. */
function isSloppyWrite({ isWrite, binding, identifier }: Reference): boolean {
  if (!isWrite) return false;
  return binding ? binding.scope.kind === "functionName" : identifier.name !== "exports";
}

/** Sloppy `arguments` has a `callee`, and its items are the parameters under another name. */
function isSloppyArguments({ identifier }: Reference, model: SemanticModel): boolean {
  const { parent } = identifier;
  if (memberName(parent) === "callee") return true;
  if (memberName(parent) === "length") return false;
  if (parent.type === "MemberExpression" && isAssignmentTarget(parent)) return true;
  const owner = thisOwner(identifier);
  return "params" in owner && owner.params.some((parameter) => model.bindingOf(parameter)?.isReassigned);
}

/** In a call without a receiver, sloppy `this` is the global object. */
function mayLackReceiver(fn: Node, model: SemanticModel): boolean {
  if (!isOfType(fn, "FunctionDeclaration", "FunctionExpression")) return false;
  const names = [fn.id, fn.parent.type === "VariableDeclarator" ? fn.parent.id : null];
  const uses = names.flatMap((name) => (name && model.bindingOf(name)?.references) ?? []);
  return [fn, ...uses.map(({ identifier }) => identifier)].some(isCalledWithoutReceiver);
}

/** `f()`, and `f.call(null)` or the like. */
function isCalledWithoutReceiver(fn: Node): boolean {
  if (callOf(fn)) return true;
  const call = asMethodCall(fn.parent?.parent, "apply", "bind", "call");
  if (call?.callee.object !== fn) return false;
  const [receiver] = call.arguments;
  return !receiver || receiver.type === "Literal" || isIdentifier(receiver, "undefined");
}
