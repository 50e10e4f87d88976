import { defineService } from "ecotone";
import {
  type AnyFunction,
  type Binding,
  calleeName,
  callOf,
  callReceiving,
  descendants,
  dottedName,
  fileOf,
  inferredName,
  initializerOf,
  isFunction,
  isOfType,
  type JsFile,
  keyName,
  memberName,
  type Node,
  type NodeOf,
  outermostWrapper,
  returnedExpressions,
  type SemanticModel,
  semanticModel,
  unwrap,
} from "ecotone/js";
import { wordsOf } from "./words.js";

/**
 * Whether a function serves as a constructor, as an arrow function or a method cannot. It is `shown` when the file
 * constructs it, extends it or needs its prototype, and `possible` when other code may well do so.
 */
export function constructorUseOf(fn: NodeOf<"FunctionExpression">): "shown" | "possible" | undefined {
  if (fn.async || fn.generator) return undefined;
  const file = fileOf(fn);
  if (file.get(constructedPlaces).has(fn)) return "shown";
  return mayBeConstructedElsewhere(fn, file.get(semanticModel)) ? "possible" : undefined;
}

/** Mock factories, AngularJS and the like, which apply `new` to the function that they are given. */
const MAY_CONSTRUCT = new Set(
  wordsOf(`callsFake construct controller fn inherits mockImplementation mockImplementationOnce provider service
  stubGlobal withImplementation`),
);
const CONSTRUCTOR_NAME = /^(?:[_$]*\p{Lu}|(?:constructor|controller|ctor)$)/u;

function mayBeConstructedElsewhere(fn: AnyFunction, model: SemanticModel): boolean {
  const { parent } = outermostWrapper(fn);
  const variable = parent?.type === "VariableDeclarator" ? model.bindingOf(parent.id) : undefined;
  const uses = variable?.reads.map(({ identifier }) => identifier) ?? [];
  const isOnlyCalled = variable && !variable.isExported && uses.length > 0 && uses.every(callOf);
  if (isOnlyCalled) return false;
  // A component has a capital letter for another reason.
  const isComponent = descendants(fn, "JSXElement", "JSXFragment").length > 0;
  return [fn, ...uses].some(
    (each) => isHandedOver(each) || (!isComponent && CONSTRUCTOR_NAME.test(inferredName(each) ?? "")),
  );
}

function isHandedOver(node: Node): boolean {
  const value = outermostWrapper(node);
  const { parent } = value;
  // The module's users name it, so no capital letter can tell.
  if (parent?.type === "AssignmentExpression") return dottedName(parent.left) === "module.exports";
  // A proxy can be constructed only if its target can.
  if (parent?.type === "NewExpression") return calleeName(parent) === "Proxy";
  const call = callReceiving(value);
  return call !== undefined && MAY_CONSTRUCT.has(calleeName(call) ?? "");
}

/** Where a value can be: in an expression, a variable, or any member or global of one name. */
type Place = Node | Binding | string;

/** Follows each value that is used as a constructor back to all the places that it may have come from. */
const constructedPlaces = defineService(function constructedPlaces(file: JsFile): ReadonlySet<Place> {
  const model = file.get(semanticModel);
  const stored = storedValues(file, model);
  const places = new Set<Place>(constructorOperands(file));
  // The loop also visits what it adds.
  for (const place of places) {
    const isExpression = typeof place !== "string" && "type" in place;
    for (const source of isExpression ? sourcesOf(place, model) : (stored.get(place) ?? [])) places.add(source);
  }
  return places;
});

function constructorOperands(file: JsFile): Node[] {
  return [
    file.nodes("NewExpression").map(({ callee }) => callee),
    file.nodes("ClassDeclaration", "ClassExpression").flatMap(({ superClass }) => superClass ?? []),
    file.nodes("BinaryExpression").flatMap(({ operator, right }) => (operator === "instanceof" ? right : [])),
    file.nodes("MemberExpression").flatMap((member) => (memberName(member) === "prototype" ? member.object : [])),
    file.nodes("CallExpression").flatMap(constructorArguments),
  ].flat();
}

function constructorArguments(call: NodeOf<"CallExpression">): Node[] {
  const [first, second, third] = call.arguments;
  const name = calleeName(call);
  if (name === "inherits") return [first, second].filter((each) => each !== undefined);
  if (name === "construct") return [first, third].filter((each) => each !== undefined);
  const isElementClass =
    name === "define" && "object" in call.callee && nameOf(call.callee.object) === "customElements";
  return isElementClass && second ? [second] : [];
}

const PUTS_IN = /^(?:add|push|set|unshift)$/;
const TAKES_OUT = /^(?:at|find|get|pop|shift|values)$/;

/** What the file puts in each variable, parameter, member and collection. */
function storedValues(file: JsFile, model: SemanticModel): ReadonlyMap<Place, readonly Place[]> {
  const stored = new Map<Place, Place[]>();
  const store = (target: Node | string | undefined, value: Place | null | undefined): void => {
    const place = typeof target === "object" ? storageOf(target, model) : target;
    if (!place || !value) return;
    const values = stored.get(place) ?? [];
    stored.set(place, values);
    values.push(value);
  };
  for (const { id, init } of file.nodes("VariableDeclarator")) store(id, init);
  for (const { left, right } of file.nodes("AssignmentExpression", "AssignmentPattern")) store(left, right);
  for (const { left, right } of file.nodes("ForOfStatement"))
    store(left.type === "VariableDeclaration" ? left.declarations[0]?.id : left, right);
  for (const member of file.nodes("Property", "PropertyDefinition")) {
    if (member.parent.type === "ObjectPattern") store(member.value ?? undefined, keyName(member));
    else store(keyName(member), member.value);
  }
  for (const call of file.nodes("CallExpression", "NewExpression"))
    for (const [index, parameter] of localFunction(call.callee, model)?.params.entries() ?? [])
      store(parameter, call.arguments[index]);
  for (const { callee, arguments: values } of file.nodes("CallExpression"))
    if (callee.type === "MemberExpression" && PUTS_IN.test(memberName(callee) ?? ""))
      for (const value of values) store(callee.object, value);
  return stored;
}

/** The place that a name or a member stands for. With a dynamic key or an index, that is the whole collection. */
function storageOf(wrapped: Node, model: SemanticModel): Place | undefined {
  const node = unwrap(wrapped);
  if (node.type === "AssignmentPattern") return storageOf(node.left, model);
  if (node.type === "Identifier") return model.bindingOf(node) ?? node.name;
  if (node.type !== "MemberExpression") return undefined;
  const name = memberName(node);
  return name === undefined || /^\d/.test(name) ? storageOf(node.object, model) : name;
}

function sourcesOf(node: Node, model: SemanticModel): Place[] {
  const inner = unwrap(node);
  if (inner !== node) return [inner];
  switch (node.type) {
    case "ConditionalExpression":
      return [node.consequent, node.alternate];
    case "LogicalExpression":
      return [node.left, node.right];
    case "AssignmentExpression":
      return [node.right];
    case "SequenceExpression":
      return node.expressions.slice(-1);
    case "ArrayExpression":
      return node.elements.filter((element) => element !== null);
    case "ObjectExpression":
      return node.properties.map((each) => (each.type === "Property" ? each.value : each.argument));
    case "CallExpression":
    case "NewExpression":
      return resultsOf(node, model);
    default:
      return [storageOf(node, model) ?? node];
  }
}

/** A call that gives a constructor gives what its callee returns, or wraps a function that it was given. */
function resultsOf(call: NodeOf<"CallExpression" | "NewExpression">, model: SemanticModel): Node[] {
  const { callee } = call;
  const method = memberName(callee) ?? "";
  if (callee.type === "MemberExpression" && (method === "bind" || TAKES_OUT.test(method))) return [callee.object];
  const called = localFunction(callee, model);
  return called ? returnedExpressions(called) : call.arguments.flatMap((each) => localFunction(each, model) ?? []);
}

/** The function that `node` is, or that it names. */
function localFunction(wrapped: Node, model: SemanticModel): AnyFunction | undefined {
  const node = unwrap(wrapped);
  const value = unwrap(initializerOf(node) ?? node);
  if (isFunction(value)) return value;
  const binding = model.bindingOf(node);
  return binding?.kind === "function" && isOfType(binding.node, "FunctionDeclaration") ? binding.node : undefined;
}

function nameOf(node: Node): string | undefined {
  return node.type === "Identifier" ? node.name : memberName(node);
}
