import {
  asMethodCall,
  isFunction,
  isOfType,
  type JsFile,
  keyName,
  type Node,
  type NodeOf,
  returnedExpressions,
  type Type,
  type Types,
} from "ecotone/js";
import { expectsNoResult, mayBeObject, returnsThenable } from "./shapes.js";

/** The functions that return a promise, in places that ask for a function that returns `void`. */
export function ignoredResults(file: JsFile, types: Types): Node[] {
  const calls = file.nodes("CallExpression", "NewExpression").filter((call) => !asMethodCall(call, "finally"));
  const given = [
    ...calls.flatMap((call) => call.arguments),
    ...file.nodes("Property").flatMap(({ parent, value }) => (parent.type === "ObjectExpression" ? value : [])),
    ...file
      .nodes("JSXExpressionContainer")
      .flatMap((node) => (node.parent.type === "JSXAttribute" ? node.expression : [])),
    ...file.nodes("ReturnStatement").flatMap(({ argument }) => argument ?? []),
    ...file.nodes("AssignmentExpression").map(({ right }) => right),
    ...file.nodes("VariableDeclarator").flatMap(({ id, init }) => (id.typeAnnotation && init) || []),
  ];
  const suspects = given.filter(mayBeObject);
  types.prefetch(suspects.flatMap(decidersOf));
  return suspects.filter(
    (node) =>
      mayReturnPromise(node, types) &&
      expectsNoResult(expectedTypeOf(node, types), types) &&
      !someOverloadAwaits(node, types),
  );
}

/** Each function literal has a type of its own to ask about, while the values that they return share a few. */
function decidersOf(node: Node): Node[] {
  if (!isFunction(node) || node.returnType) return [node];
  return node.async || node.generator
    ? []
    : returnedExpressions(node).filter((each) => mayBeObject(each) && !isFunction(each));
}

function mayReturnPromise(node: Node, types: Types): boolean {
  if (!isFunction(node) || node.returnType) return returnsThenable(node, types);
  return (node.async && !node.generator) || decidersOf(node).some((result) => types.isThenable(result));
}

function expectedTypeOf(node: Node, types: Types): Type | undefined {
  const { parent } = node;
  if (parent?.type !== "Property" || !parent.method) return types.expectedTypeOf(node);
  const owner = types.expectedTypeOf(parent.parent);
  return owner && types.propertyTypeOf(owner, keyName(parent));
}

/** The first overload that fits wins, and one that returns `void` fits every function. */
function someOverloadAwaits(node: Node, types: Types): boolean {
  const call = node.parent;
  if (!isOfType(call, "CallExpression", "NewExpression")) return false;
  const position = (call.arguments as readonly Node[]).indexOf(node);
  const signatures = types
    .membersOf(call.callee)
    .flatMap((type) => (call.type === "NewExpression" ? type.getConstructSignatures() : type.getCallSignatures()));
  return signatures.some((signature) => returnsThenable(signature.getTypeParameterAtPosition(position), types));
}

/** The members that return a promise where the base class or interface promises `void`. */
export function overridesOfVoidMethods(file: JsFile, types: Types): Node[] {
  return file.nodes("ClassDeclaration", "ClassExpression", "TSInterfaceDeclaration").flatMap((owner) => {
    const bases = basesOf(owner);
    const members: readonly Node[] = bases.length > 0 ? owner.body.body : [];
    return members.filter((member) => {
      const name = "static" in member && member.static ? undefined : keyName(member);
      if (name === undefined || name === "constructor" || !returnsThenable(member, types)) return false;
      return bases.some((base) => expectsNoResult(types.propertyTypeOf(instanceTypeOf(base, types), name), types));
    });
  });
}

function basesOf(owner: NodeOf<"ClassDeclaration" | "ClassExpression" | "TSInterfaceDeclaration">): readonly Node[] {
  if (owner.type === "TSInterfaceDeclaration") return owner.extends;
  return [...(owner.superClass ? [owner.superClass] : []), ...(owner.implements ?? [])];
}

function instanceTypeOf(base: Node, types: Types): Type {
  const type = types.typeOf(base);
  return type.getConstructSignatures()[0]?.getReturnType() ?? type;
}
