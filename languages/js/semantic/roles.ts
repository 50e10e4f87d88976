import type { Identifier, JSXIdentifier, Node } from "../nodes.generated.js";
import type { DeclarationKind, Meaning, Reference } from "./binding.js";

/** How an identifier uses a name. */
export type Use = Pick<Reference, "meaning" | "isRead" | "isWrite" | "isTypeOnly" | "isExport">;

/** The kind of declaration that an identifier makes, the use that it is, or `undefined` for a mere label or key. */
export type Role = DeclarationKind | Use | undefined;

function use(meaning: Meaning | "any", flags: Partial<Use> = {}): Use {
  return { meaning, isRead: true, isWrite: false, isTypeOnly: false, isExport: false, ...flags };
}

const READ = use("value");
const WRITE = use("value", { isRead: false, isWrite: true });
const UPDATE = use("value", { isWrite: true });
const TYPE = use("type", { isTypeOnly: true });
const VALUE_IN_TYPE = use("value", { isTypeOnly: true });
const QUALIFIER = use("namespace", { isTypeOnly: true });
const ALIASED = use("any");
const EXPORT = use("any", { isExport: true });
const TYPE_EXPORT = use("any", { isExport: true, isTypeOnly: true });

/** What an identifier is, told from where it stands. The commonest places come first. */
export function roleOf(node: Identifier): Role {
  const { parent } = node;
  switch (parent.type) {
    case "TSTypeReference":
      return node.name === "const" ? undefined : TYPE;
    case "MemberExpression":
      if (parent.object === node) return roleOfQualifier(parent);
      return parent.computed ? READ : undefined;
    case "CallExpression":
      return READ;
    case "TSTypeParameter":
      return "typeParameter";
    case "TSQualifiedName":
      return parent.left === node && node.name !== "this" ? roleOfQualifier(parent) : undefined;
    case "ArrowFunctionExpression":
      return parent.body === node ? READ : "parameter";
    case "TSFunctionType":
    case "TSCallSignatureDeclaration":
    case "TSConstructSignatureDeclaration":
    case "TSConstructorType":
    case "TSEmptyBodyFunctionExpression":
      return roleOfParameter(node);
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "TSDeclareFunction":
      return parent.id === node ? "function" : roleOfParameter(node);
    case "Property":
      if (parent.value === node) return parent.parent.type === "ObjectPattern" ? roleOfTarget(parent.parent) : READ;
      return parent.computed ? READ : undefined;
    case "TSPropertySignature":
    case "TSAbstractPropertyDefinition":
    case "TSAbstractMethodDefinition":
    case "TSAbstractAccessorProperty":
      return parent.computed ? VALUE_IN_TYPE : undefined;
    case "TSMethodSignature":
      if (parent.key !== node) return roleOfParameter(node);
      return parent.computed ? VALUE_IN_TYPE : undefined;
    case "MethodDefinition":
    case "PropertyDefinition":
    case "AccessorProperty":
      return parent.computed || parent.key !== node ? READ : undefined;
    case "ImportSpecifier":
      return parent.local === node ? "import" : undefined;
    case "ImportDefaultSpecifier":
    case "ImportNamespaceSpecifier":
      return "import";
    case "TSImportEqualsDeclaration":
      return parent.id === node ? "import" : ALIASED;
    case "ExportSpecifier":
      if (parent.local !== node || parent.parent.source) return undefined;
      return parent.exportKind === "type" || parent.parent.exportKind === "type" ? TYPE_EXPORT : EXPORT;
    case "ExportDefaultDeclaration":
    case "TSExportAssignment":
      return EXPORT;
    case "ClassDeclaration":
    case "ClassExpression":
      return parent.id === node ? "class" : parent.declare ? VALUE_IN_TYPE : READ;
    case "TSTypeQuery":
    case "TSTypePredicate":
      return node.name === "this" ? undefined : VALUE_IN_TYPE;
    case "TSInterfaceHeritage":
    case "TSClassImplements":
      return TYPE;
    case "TSInterfaceDeclaration":
      return "interface";
    case "TSTypeAliasDeclaration":
      return "typeAlias";
    case "TSMappedType":
      return "typeParameter";
    case "TSEnumDeclaration":
      return "enum";
    case "TSEnumMember":
      return parent.id === node ? "enumMember" : READ;
    case "TSModuleDeclaration":
      return parent.global ? undefined : "namespace";
    case "LabeledStatement":
    case "BreakStatement":
    case "ContinueStatement":
    case "MetaProperty":
    case "ImportAttribute":
    case "ExportAllDeclaration":
    case "TSImportType":
    case "TSIndexSignature":
    case "TSNamedTupleMember":
    case "TSNamespaceExportDeclaration":
      return undefined;
    default:
      return roleOfTarget(node);
  }
}

function roleOfParameter(node: Identifier): Role {
  return node.name === "this" ? undefined : "parameter";
}

/** The role of the first name in `a.b.c`. */
function roleOfQualifier(access: Node): Role {
  let whole = access;
  while (whole.parent?.type === access.type) whole = whole.parent;
  const holder = whole.parent;
  switch (holder?.type) {
    case "TSTypeReference":
    case "TSInterfaceHeritage":
    case "TSClassImplements":
      return QUALIFIER;
    case "TSTypeQuery":
    case "TSPropertySignature":
    case "TSMethodSignature":
      return VALUE_IN_TYPE;
    case "TSImportEqualsDeclaration":
      return ALIASED;
    case "TSModuleDeclaration":
      return "namespace";
    case "TSImportType":
      return undefined;
    default:
      return READ;
  }
}

/** The role of a name that may be, or be inside, the target of a declaration or an assignment. */
function roleOfTarget(node: Node): Role {
  const target = outermostTarget(node);
  const holder = target.parent as Node;
  switch (holder.type) {
    case "VariableDeclarator":
      if (holder.id !== target) return READ;
      return holder.parent.kind === "await using" ? "using" : holder.parent.kind;
    case "AssignmentExpression":
      return holder.left !== target ? READ : holder.operator === "=" ? WRITE : UPDATE;
    case "UpdateExpression":
      return UPDATE;
    case "ForInStatement":
    case "ForOfStatement":
      return holder.left === target ? WRITE : READ;
    case "CatchClause":
      return "catchParameter";
    case "ArrowFunctionExpression":
      return holder.body === target ? READ : "parameter";
    default:
      return "params" in holder ? "parameter" : READ;
  }
}

/** The whole pattern, or the whole asserted expression, that `node` is a target in. */
export function outermostTarget(node: Node): Node {
  for (let target = node; ; ) {
    const parent = target.parent as Node;
    switch (parent.type) {
      case "Property":
        if (parent.parent.type !== "ObjectPattern" || parent.value !== target) return target;
        break;
      case "AssignmentPattern":
        if (parent.left !== target) return target;
        break;
      case "ObjectPattern":
      case "ArrayPattern":
      case "RestElement":
      case "TSParameterProperty":
      case "TSAsExpression":
      case "TSSatisfiesExpression":
      case "TSNonNullExpression":
      case "TSTypeAssertion":
        break;
      default:
        return target;
    }
    target = parent;
  }
}

/** A component's name is a use, once, in its opening tag. */
export function roleOfJsxName(node: JSXIdentifier): Use | undefined {
  let name: Node = node;
  while (name.parent.type === "JSXMemberExpression" && name.parent.object === name) name = name.parent;
  if (name.parent.type !== "JSXOpeningElement" || node.name === "this") return undefined;
  return name !== node || !/^[a-z]|-/.test(node.name) ? READ : undefined;
}
