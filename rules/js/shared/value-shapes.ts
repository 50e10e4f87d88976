import { defineService } from "ecotone";
import {
  type Binding,
  closest,
  dottedName,
  fileOf,
  isFunction,
  isOfType,
  isRegexLiteral,
  type JsFile,
  keyName,
  memberName,
  methodOf,
  type Node,
  type NodeOf,
  originOf,
  semanticModel,
  thisOwner,
} from "ecotone/js";

/** `any` is TypeScript's type of that name. `unknown` means that the file does not tell. */
export type Kind = "number" | "string" | "primitive" | "nullish" | "array" | "object" | "any" | "unknown";

/** One thing that an expression may give. */
export interface Shape {
  readonly kind: Kind;
  /** The members of an object, where one literal, type or class in the file lists them all. */
  readonly members?: readonly Node[];
  /** The type of an array's items or of a `Record`'s values. */
  readonly item?: Node | undefined;
  /** Whether every member may be missing. */
  readonly isPartial?: boolean;
  readonly isFunctionOrPromise?: boolean;
}

type Shapes = readonly Shape[];

const NUMBER: Shapes = [{ kind: "number" }];
const STRING: Shapes = [{ kind: "string" }];
const PRIMITIVE: Shapes = [{ kind: "primitive" }];
const NULLISH: Shapes = [{ kind: "nullish" }];
const ARRAY: Shapes = [{ kind: "array" }];
const OBJECT: Shapes = [{ kind: "object" }];
const FUNCTION_OR_PROMISE: Shapes = [{ kind: "object", isFunctionOrPromise: true }];
const UNKNOWN: Shapes = [{ kind: "unknown" }];

/** Bounds the recursion where variables or types are built from each other. */
const MAX_DEPTH = 64;

const memory = defineService((_file: JsFile) => ({ shapes: new Map<Node, Shapes>(), depth: 0 }));

/** What an expression or a type may be, going by the syntax, annotations and assignments in its file alone. */
export function shapesOf(node: Node | null | undefined): Shapes {
  if (!node) return UNKNOWN;
  const known = fileOf(node).get(memory);
  let shapes = known.shapes.get(node);
  if (shapes || known.depth > MAX_DEPTH) return shapes ?? UNKNOWN;
  // This is the answer for whatever leads back to the node.
  known.shapes.set(node, UNKNOWN);
  known.depth++;
  shapes = [...new Set(ofType(node) ?? ofExpression(node))];
  known.depth--;
  known.shapes.set(node, shapes);
  return shapes;
}

function ofExpression(node: Node): Shapes {
  switch (node.type) {
    case "Literal":
      if (isRegexLiteral(node)) return OBJECT;
      if (node.value === null) return NULLISH;
      return typeof node.value === "number" ? NUMBER : typeof node.value === "string" ? STRING : PRIMITIVE;
    case "TemplateLiteral":
      return STRING;
    case "ArrayExpression":
      return ARRAY;
    case "ObjectExpression":
      return [{ kind: "object", members: node.properties }];
    case "ArrowFunctionExpression":
    case "FunctionExpression":
      return FUNCTION_OR_PROMISE;
    case "ClassExpression":
      return OBJECT;
    case "UnaryExpression":
    case "UpdateExpression":
    case "BinaryExpression":
      return ofOperator(node.operator);
    case "AssignmentExpression":
      return /^(?:\|\||&&|\?\?)?=$/.test(node.operator) ? shapesOf(node.right) : ofOperator(node.operator.slice(0, -1));
    case "ConditionalExpression":
      return [node.consequent, node.alternate].flatMap(shapesOf);
    case "LogicalExpression":
      return [...(node.operator === "&&" ? shapesOf(node.left) : present(node.left)), ...shapesOf(node.right)];
    case "ChainExpression":
      return [...shapesOf(node.expression), ...NULLISH];
    case "TSNonNullExpression":
      return present(node.expression);
    case "TSSatisfiesExpression":
      return shapesOf(node.expression);
    case "TSAsExpression":
    case "TSTypeAssertion":
      return shapesOf(typeName(node.typeAnnotation) === "const" ? node.expression : node.typeAnnotation);
    case "Identifier":
      return ofName(node);
    case "ThisExpression":
      return ofThis(node);
    case "MemberExpression":
      return ofAccess(node);
    case "CallExpression":
    case "NewExpression":
      return ofCall(node);
    default:
      return UNKNOWN;
  }
}

function present(node: Node): Shapes {
  return shapesOf(node).filter(({ kind }) => kind !== "nullish");
}

function ofOperator(operator: string): Shapes {
  if (operator === "+") return [...NUMBER, ...STRING];
  if (operator === "void") return NULLISH;
  if (operator === "typeof") return STRING;
  return /^(?:[-*/%~&|^]|\+\+|--|\*\*|<<|>>>?)$/.test(operator) ? NUMBER : PRIMITIVE;
}

function bindingOf(node: Node): Binding | undefined {
  return fileOf(node).get(semanticModel).bindingOf(node);
}

/** The name of a global, or of a member of one, such as `Math.PI`. */
function builtinName(node: Node): string {
  const origin = originOf(node);
  return origin && origin.source === undefined ? origin.path.join(".") : "";
}

function ofName(name: NodeOf<"Identifier">): Shapes {
  const binding = bindingOf(name);
  if (!binding) return name.name === "undefined" ? NULLISH : /^(?:NaN|Infinity)$/.test(name.name) ? NUMBER : UNKNOWN;
  if (binding.identifier !== name) return shapesOf(binding.identifier);
  if (binding.kind === "function") return FUNCTION_OR_PROMISE;
  if (binding.kind === "class") return OBJECT;
  if (binding.declarations.length > 1 || binding.isWrittenByMarkup) return UNKNOWN;
  const declared = ofTarget(name);
  if (name.typeAnnotation) return declared;
  const assigned = binding.writes.flatMap(({ identifier: { parent } }) =>
    isOfType(parent, "AssignmentExpression", "UpdateExpression") ? shapesOf(parent) : UNKNOWN,
  );
  return [...declared, ...assigned];
}

/** What a declared name or pattern starts with. */
function ofTarget(target: Node): Shapes {
  const { parent } = target;
  if ("typeAnnotation" in target && target.typeAnnotation) return ofAnnotated(target, target.typeAnnotation);
  switch (parent?.type) {
    case "VariableDeclarator": {
      const loop = parent.parent.parent;
      if (isOfType(loop, "ForOfStatement", "ForInStatement") && loop.left === parent.parent)
        return loop.type === "ForOfStatement" ? ofItems(loop.right) : STRING;
      return parent.init ? shapesOf(parent.init) : NULLISH;
    }
    case "AssignmentPattern":
      // TypeScript takes a parameter's type from its default value.
      if (isFunction(parent.parent) && fileOf(parent).dialect.isTypeScript) return shapesOf(parent.right);
      return [...ofTarget(parent).filter(({ kind }) => kind !== "nullish"), ...shapesOf(parent.right)];
    case "Property":
      return ofTarget(parent.parent).flatMap((shape) => ofMember(shape, keyName(parent)));
    default:
      return UNKNOWN;
  }
}

function ofAnnotated(declaration: Node, annotation: Node): Shapes {
  return [...shapesOf(annotation), ...("optional" in declaration && declaration.optional ? NULLISH : [])];
}

function ofThis(node: Node): Shapes {
  const owner = thisOwner(node);
  const member = methodOf(owner) ?? owner;
  if (!isOfType(member, "MethodDefinition", "PropertyDefinition") || member.static) return UNKNOWN;
  return ofInstance(closest(member, "ClassDeclaration", "ClassExpression"));
}

/** A class may extend `Array`, or another that does. */
function ofInstance(type: Node | undefined): Shapes {
  if (!isOfType(type, "ClassDeclaration", "ClassExpression")) return UNKNOWN;
  return [{ kind: type.superClass ? "unknown" : "object", members: type.body.body }];
}

function ofAccess(access: NodeOf<"MemberExpression">): Shapes {
  const name = memberName(access);
  if (name === undefined || /^\d+$/.test(name)) return [...ofItems(access.object), ...NULLISH];
  if (/^(?:Math|Number)\.[A-Z]/.test(builtinName(access))) return NUMBER;
  if (fileOf(access).get(retypedMembers).has(name)) return UNKNOWN;
  return present(access.object).flatMap((shape) => ofMember(shape, name));
}

/** In JavaScript, an assignment can put any value in the place of a member's first. */
const retypedMembers = defineService(function retypedMembers(file: JsFile): ReadonlySet<string | undefined> {
  const assignments = file.dialect.isTypeScript ? [] : file.nodes("AssignmentExpression");
  const unclear = assignments.filter(({ operator, right }) => operator === "=" && right.type !== "Literal");
  return new Set(unclear.map(({ left }) => memberName(left)));
});

function ofItems(list: Node): Shapes {
  return present(list).flatMap(({ item }) => shapesOf(item));
}

function ofMember(shape: Shape, name: string | undefined): Shapes {
  const { kind, members, item, isPartial } = shape;
  if (isPartial) return [...ofMember({ ...shape, isPartial: false }, name), ...NULLISH];
  if (kind === "array" || kind === "string") return name === "length" ? NUMBER : UNKNOWN;
  // A spread may replace what stands before it.
  const member = members?.findLast((each) => each.type === "SpreadElement" || keyName(each) === name);
  if (name === undefined || !member) return shapesOf(item);
  if (member.type === "Property") return member.kind === "init" ? shapesOf(member.value) : UNKNOWN;
  if (isOfType(member, "TSMethodSignature", "MethodDefinition") && member.kind === "method")
    return member.optional ? [...FUNCTION_OR_PROMISE, ...NULLISH] : FUNCTION_OR_PROMISE;
  if (!isOfType(member, "TSPropertySignature", "PropertyDefinition")) return UNKNOWN;
  if (member.typeAnnotation) return ofAnnotated(member, member.typeAnnotation);
  return member.type === "PropertyDefinition" ? shapesOf(member.value) : UNKNOWN;
}

const RESULTS: readonly (readonly [RegExp, Shapes])[] = [
  [/^(?:Number|(?:Number\.)?parse(?:Int|Float)|Math\.\w+|(?:Date|performance)\.now)$/, NUMBER],
  [/^(?:String|JSON\.stringify)$/, STRING],
  [/^(?:Array(?:\.from|\.of)?|Object\.(?:keys|values|entries))$/, ARRAY],
  [/^Object\.(?:create|fromEntries)$/, OBJECT],
  [/^Promise$/, FUNCTION_OR_PROMISE],
];

function ofCall({ type, callee }: NodeOf<"CallExpression" | "NewExpression">): Shapes {
  const name = builtinName(callee);
  const result = RESULTS.find(([names]) => names.test(name))?.[1];
  if (result) return result;
  // A typed array has many of an array's methods, but not all.
  if (name.endsWith("Array")) return UNKNOWN;
  const declaration = bindingOf(callee)?.node;
  if (type === "NewExpression") return declaration?.type === "ClassDeclaration" ? ofInstance(declaration) : OBJECT;
  const called = declaration?.type === "VariableDeclarator" ? declaration.init : declaration;
  return isFunction(called) && bindingOf(callee)?.kind !== "parameter" ? shapesOf(called.returnType) : UNKNOWN;
}

/** `undefined` when `node` is not a type that is understood. */
function ofType(node: Node): Shapes | undefined {
  switch (node.type) {
    case "TSTypeAnnotation":
      return shapesOf(node.typeAnnotation);
    case "TSTypeOperator":
      return node.operator === "readonly" ? shapesOf(node.typeAnnotation) : undefined;
    case "TSNumberKeyword":
      return NUMBER;
    case "TSStringKeyword":
    case "TSTemplateLiteralType":
      return STRING;
    case "TSBooleanKeyword":
    case "TSBigIntKeyword":
    case "TSSymbolKeyword":
      return PRIMITIVE;
    case "TSNullKeyword":
    case "TSUndefinedKeyword":
      return NULLISH;
    case "TSAnyKeyword":
      return [{ kind: "any" }];
    case "TSLiteralType":
      return shapesOf(node.literal);
    case "TSArrayType":
      return [{ kind: "array", item: node.elementType }];
    case "TSTupleType":
      return ARRAY;
    case "TSObjectKeyword":
      return OBJECT;
    case "TSFunctionType":
      return FUNCTION_OR_PROMISE;
    case "TSTypeLiteral":
      return [{ kind: "object", members: node.members }];
    case "TSUnionType":
      return node.types.flatMap(shapesOf);
    case "TSTypeReference":
      return ofReference(node);
    default:
      return undefined;
  }
}

function typeName(type: Node): string | undefined {
  return type.type === "TSTypeReference" ? dottedName(type.typeName) : undefined;
}

function ofReference(reference: NodeOf<"TSTypeReference">): Shapes {
  const binding = bindingOf(reference.typeName);
  if (binding) return binding.declarations.length === 1 ? ofDeclaredType(binding.node) : UNKNOWN;
  const [first, second] = reference.typeArguments?.params ?? [];
  switch (typeName(reference)) {
    case "Array":
    case "ReadonlyArray":
      return [{ kind: "array", item: first }];
    case "Promise":
      return FUNCTION_OR_PROMISE;
    case "Record":
      return [{ kind: "object", item: second }];
    case "Partial":
      return shapesOf(first).map((shape) => ({ ...shape, isPartial: true }));
    case "Readonly":
    case "Required":
      return shapesOf(first);
    default:
      return UNKNOWN;
  }
}

function ofDeclaredType(declaration: Node): Shapes {
  switch (declaration.type) {
    case "TSTypeAliasDeclaration":
      return shapesOf(declaration.typeAnnotation);
    case "TSTypeParameter":
      return shapesOf(declaration.constraint);
    case "TSInterfaceDeclaration":
      return [{ kind: declaration.extends.length > 0 ? "unknown" : "object", members: declaration.body.body }];
    default:
      return ofInstance(declaration);
  }
}
