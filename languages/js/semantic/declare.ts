import { isStrict } from "../contexts.js";
import type { Identifier, Node, TSModuleDeclaration } from "../nodes.generated.js";
import { Binding, type Declaration, type DeclarationKind, type Meaning } from "./binding.js";
import { outermostTarget } from "./roles.js";
import type { Scope } from "./scope.js";
import { conditionalOf } from "./scope-tree.js";

const VALUE: readonly Meaning[] = ["value"];
const TYPE: readonly Meaning[] = ["type"];
const VALUE_AND_TYPE: readonly Meaning[] = ["value", "type"];
const NAMESPACE: readonly Meaning[] = ["namespace"];
const VALUE_AND_NAMESPACE: readonly Meaning[] = ["value", "namespace"];
const EVERY_MEANING: readonly Meaning[] = ["value", "type", "namespace"];

/** Records a declaration that stands in `scope`, and returns the binding that it made or merged into. */
export function declare(identifier: Identifier, kind: DeclarationKind, scope: Scope): Binding {
  const node = declaringNode(identifier, kind);
  const declaration: Declaration = { kind, identifier, node, meanings: meaningsOf(kind, node) };
  const home = homeOf(declaration, scope);
  const existing = home.find(identifier.name);
  if (existing) {
    (existing.declarations as Declaration[]).push(declaration);
    return existing;
  }
  const binding = new Binding(home, declaration);
  home.add(binding);
  return binding;
}

function declaringNode(identifier: Identifier, kind: DeclarationKind): Node {
  if (kind === "typeParameter") return identifier.parent;
  let node = outermostTarget(identifier).parent as Node;
  while (node.type === "TSQualifiedName") node = node.parent;
  return node;
}

function meaningsOf(kind: DeclarationKind, node: Node): readonly Meaning[] {
  switch (kind) {
    case "typeParameter":
    case "typeAlias":
    case "interface":
      return TYPE;
    case "import":
    case "enum":
      return EVERY_MEANING;
    case "class":
    case "enumMember":
      return VALUE_AND_TYPE;
    case "namespace":
      return isInstantiated(node as TSModuleDeclaration) ? VALUE_AND_NAMESPACE : NAMESPACE;
    default:
      return VALUE;
  }
}

/** A namespace that holds only types leaves no value behind. */
function isInstantiated(node: Node): boolean {
  if (node.type === "ExportNamedDeclaration") return !node.declaration || isInstantiated(node.declaration);
  if (node.type === "TSModuleDeclaration") return node.body?.body.some(isInstantiated) ?? true;
  return node.type !== "TSInterfaceDeclaration" && node.type !== "TSTypeAliasDeclaration";
}

function homeOf({ kind, node }: Declaration, scope: Scope): Scope {
  if (kind === "var") return scope.variableScope;
  if (kind === "function" && scope.kind === "block" && !isStrict(scope.node)) return scope.variableScope;
  if (kind !== "typeParameter" || node.parent?.type !== "TSInferType") return scope;

  const conditional = conditionalOf(node.parent);
  let home: Scope | undefined = scope;
  while (home && home.node !== conditional) home = home.parent;
  return home ?? scope;
}
