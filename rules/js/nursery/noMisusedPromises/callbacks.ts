import {
  asMethodCall,
  isFunction,
  isGlobalNamed,
  isOfType,
  type JsFile,
  keyName,
  methodOf,
  type Node,
  type NodeOf,
  type Type,
  type Types,
} from "ecotone/js";
import { expectsNoResult, mayReturnPromise, returnsThenable } from "./shapes.js";

/** The values in each kind of place that may ask for a function. */
const GIVEN = {
  arguments: (file) =>
    file
      .nodes("CallExpression", "NewExpression")
      .flatMap((call) => (asMethodCall(call, "finally") ? [] : call.arguments)),
  attributes: (file) =>
    file
      .nodes("JSXExpressionContainer")
      .flatMap((node) => (node.parent.type === "JSXAttribute" ? node.expression : [])),
  properties: (file) =>
    file.nodes("Property").flatMap(({ parent, value }) => (parent.type === "ObjectExpression" ? value : [])),
  returns: (file) => file.nodes("ReturnStatement").flatMap(({ argument }) => argument ?? []),
  variables: (file) => [
    ...file.nodes("AssignmentExpression").map(({ right }) => right),
    ...file.nodes("VariableDeclarator").flatMap(({ id, init }) => (id.typeAnnotation && init) || []),
  ],
} satisfies Record<string, (file: JsFile) => Node[]>;

/** Each is checked unless it is `false`. */
type Places = { readonly [Place in keyof typeof GIVEN]?: boolean };

/** The functions that return a promise, in places that ask for a function that returns `void`. */
export function ignoredResults(file: JsFile, types: Types, places: Places): Node[] {
  const callbacks = Object.entries(GIVEN)
    .flatMap(([place, valuesIn]): Node[] => (places[place as keyof Places] === false ? [] : valuesIn(file)))
    .filter((node) => mayReturnPromise(node, types) && isResultIgnored(node, types));
  return [...callbacks.map(placeToReport), ...(places.variables === false ? [] : unawaitedDisposals(file, types))];
}

function isResultIgnored(node: Node, types: Types): boolean {
  const { parent } = node;
  if (isOfType(parent, "CallExpression", "NewExpression")) return isIgnoredByCallee(node, parent, types);
  const method = methodOf(node);
  if (!method) return expectsNoResult(types.expectedTypeOf(node), types);
  const owner = types.expectedTypeOf(method.parent);
  const name = isGlobalNamed(method.key, "Symbol.dispose") ? "[dispose]" : keyName(method);
  return expectsNoResult(owner && types.propertyTypeOf(owner, name), types);
}

/** All overloads count: the first that fits wins, and a callback that returns `void` or `any` fits any function. */
function isIgnoredByCallee(argument: Node, call: NodeOf<"CallExpression" | "NewExpression">, types: Types): boolean {
  const position = (call.arguments as readonly Node[]).indexOf(argument);
  const declared = types
    .signaturesOf(call.callee, call.type === "NewExpression" || call.callee.type === "Super" ? "new" : "call")
    .flatMap((signature) => signature.argumentTypeAt(position) ?? []);
  if (declared.some((type) => returnsThenable(type, types))) return false;
  if (declared.some((type) => !isOpen(type, types) && expectsNoResult(type, types))) return true;
  const dependsOnCall = declared.some((type) =>
    [type, ...types.returnTypesOf(type)].some((each) => isOpen(each, types)),
  );
  return dependsOnCall && expectsNoResult(types.expectedTypeOf(argument), types);
}

/** Whether a call has yet to fill the type in. */
function isOpen(type: Type, types: Types): boolean {
  return (type.isUnionType() ? type.getTypes() : [type]).some((member) => types.is(member, "Instantiable"));
}

/** These are the lines that typescript-eslint names, where a value takes several. */
function placeToReport(node: Node): Node {
  const { parent } = node;
  if (parent?.type === "JSXExpressionContainer") return parent;
  return (parent?.type === "Property" && isFunction(node) && node.returnType?.typeAnnotation) || node;
}

/** The resources whose `Symbol.dispose` returns a promise, which `using` does not wait for. */
function unawaitedDisposals(file: JsFile, types: Types): Node[] {
  return file
    .nodes("VariableDeclaration")
    .flatMap(({ kind, declarations }) => (kind === "using" ? declarations.flatMap(({ init }) => init ?? []) : []))
    .filter((resource) => {
      const dispose = types.propertyTypeOf(resource, "[dispose]");
      return dispose !== undefined && returnsThenable(dispose, types);
    });
}

/** The members that return a promise where the base class or interface promises `void`. */
export function overridesOfVoidMethods(file: JsFile, types: Types): Node[] {
  return file.nodes("ClassDeclaration", "ClassExpression", "TSInterfaceDeclaration").flatMap((owner) => {
    const bases = basesOf(owner);
    const members: readonly Node[] = bases.length > 0 ? owner.body.body : [];
    return members.filter((member) => {
      const name = keyName(member);
      if (("static" in member && member.static) || name === "constructor" || !returnsThenable(member, types))
        return false;
      return bases.some((base) => expectsNoResult(types.propertyTypeOf(instanceTypeOf(base, types), name), types));
    });
  });
}

function basesOf(owner: NodeOf<"ClassDeclaration" | "ClassExpression" | "TSInterfaceDeclaration">): readonly Node[] {
  if (owner.type === "TSInterfaceDeclaration") return owner.extends;
  return [...(owner.superClass ? [owner.superClass] : []), ...(owner.implements ?? [])];
}

function instanceTypeOf(base: Node, types: Types): Type {
  return types.signaturesOf(base, "new")[0]?.returnType ?? types.typeOf(base);
}
