import { bySourceOrder } from "ecotone";
import {
  ancestors,
  type Binding,
  type Declaration,
  isFunction,
  isIdentifierName,
  isOfType,
  type JsFile,
  type Node,
  type NodeOf,
  semanticModel,
} from "ecotone/js";
import type { UseNamingConventionOptions } from "../../../../rule-options/generated.js";
import { isInAugmentation } from "../../shared/merging.js";

export type Selector = UseNamingConventionOptions["conventions"][number]["selector"];
export type Kind = Selector["kind"];

/** A name that the file's author chose. Its range is the name alone, without `#`, quotes or a type. */
export interface Name {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly kind: Kind;
  /** The node that has the modifiers. */
  readonly owner: Node;
  readonly binding?: Binding;
  readonly declaration?: Declaration;
}

type Member = NodeOf<(typeof MEMBERS)[number]>;

const MEMBERS = [
  "Property",
  "PropertyDefinition",
  "AccessorProperty",
  "MethodDefinition",
  "TSAbstractPropertyDefinition",
  "TSAbstractAccessorProperty",
  "TSAbstractMethodDefinition",
  "TSPropertySignature",
  "TSMethodSignature",
] as const;

/** The names of the file that `wanted` accepts, in source order. */
export function namesOf(file: JsFile, wanted: (text: string, kind: Kind) => boolean): Name[] {
  const names: Name[] = [];
  const add = (node: Node, kind: Kind | undefined, owner: Node, binding?: Binding, declaration?: Declaration): void => {
    const text = "name" in node ? node.name : "value" in node && node.value;
    if (!kind || typeof text !== "string" || !wanted(text, kind)) return;
    if (node.type === "Literal" && !isIdentifierName(file.slice(node).slice(1, -1))) return;
    const start = node.type === "Identifier" ? nameStartOf(file, node) : node.start + 1;
    names.push({ start, end: start + text.length, text, kind, owner, binding, declaration });
  };

  for (const binding of file.get(semanticModel).bindings) {
    for (const declaration of binding.declarations) {
      const property = parameterPropertyOf(declaration);
      const kind = property ? "classProperty" : kindOfDeclaration(declaration);
      add(declaration.identifier, kind, property ?? declaration.node, binding, declaration);
    }
  }
  for (const type of MEMBERS) for (const member of file.nodes(type)) add(member.key, kindOfMember(member), member);
  for (const member of file.nodes("TSEnumMember")) add(member.id, "enumMember", member);
  for (const node of file.nodes("TSIndexSignature"))
    for (const each of node.parameters) add(each, "indexParameter", node);
  for (const node of file.nodes("ExportAllDeclaration")) if (node.exported) add(node.exported, "exportNamespace", node);
  for (const node of file.nodes("ExportSpecifier"))
    if (node.exported.start !== node.local.start) add(node.exported, "exportAlias", node);
  return names.filter(isOwn).sort(bySourceOrder);
}

/** The range of a decorated parameter may start at its decorators. */
function nameStartOf(file: JsFile, { start, name, decorators }: NodeOf<"Identifier">): number {
  const last: Node | undefined = decorators?.at(-1);
  return last && last.end > start ? file.text.indexOf(name, last.end) : start;
}

function parameterPropertyOf({ identifier: { parent } }: Declaration): Node | undefined {
  const holder = parent.type === "AssignmentPattern" ? parent.parent : parent;
  return holder.type === "TSParameterProperty" ? holder : undefined;
}

function kindOfDeclaration({ kind, node, identifier }: Declaration): Kind | undefined {
  const { parent } = identifier;
  const holder = parent.type === "AssignmentPattern" ? parent.parent : parent;
  if (holder.type === "Property" && holder.shorthand) return undefined;
  switch (kind) {
    case "parameter":
      return "functionParameter";
    case "catchParameter":
      return parent === node ? kind : undefined;
    case "import":
      if (node.type === "ImportSpecifier" && node.imported.start === identifier.start) return undefined;
      return node.type === "ImportNamespaceSpecifier" ? "importNamespace" : "importAlias";
    case "namespace":
      return parent === node ? kind : undefined;
    case "enumMember":
      return undefined;
    default:
      return kind;
  }
}

function kindOfMember(member: Member): Kind | undefined {
  if (member.computed || member.parent.type === "ObjectPattern") return undefined;
  const role = "kind" in member ? member.kind : "init";
  if (role === "constructor") return undefined;
  const family = member.type === "Property" ? "objectLiteral" : member.parent.type === "ClassBody" ? "class" : "type";
  if (role === "get") return `${family}Getter`;
  if (role === "set") return `${family}Setter`;
  return role === "method" || (member.type === "Property" && member.method) ? `${family}Method` : `${family}Property`;
}

/** Not when a base class, another module or the global scope dictates the name. */
function isOwn({ owner, kind, binding }: Name): boolean {
  if ("override" in owner && owner.override) return false;
  if (!binding || kind.endsWith("Parameter")) return true;
  return !isInAugmentation(owner);
}

export function hasModifier({ owner }: Name, modifier: Selector["modifiers"][number]): boolean {
  if (modifier === "private" || modifier === "protected") return Reflect.get(owner, "accessibility") === modifier;
  return Reflect.get(owner, modifier) === true || (modifier === "abstract" && owner.type.startsWith("TSAbstract"));
}

export function isGlobal({ owner }: Name): boolean {
  for (const each of ancestors(owner)) {
    if (each.type === "TSModuleDeclaration") return true;
    if (isFunction(each) || isOfType(each, "StaticBlock", "PropertyDefinition")) return false;
  }
  return true;
}
