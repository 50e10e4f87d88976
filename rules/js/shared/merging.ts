import { defineService, groupBy } from "ecotone";
import {
  ancestors,
  type Declaration,
  dottedName,
  fileOf,
  isAmbient,
  isOfType,
  type JsFile,
  type Node,
  type NodeOf,
  semanticModel,
} from "ecotone/js";
import { isLibraryName } from "./library-names.js";
import { mayBeGlobalScript } from "./module-kind.js";
import { wordsOf } from "./words.js";

/** Whether a declaration merges with another of its name. With `possible`, only other files could tell. */
export type Merging = "certain" | "possible" | "none";

type Mergeable = NodeOf<"TSInterfaceDeclaration" | "ClassDeclaration">;

/** What projects commonly add to, besides the standard library. */
const TOOL_GLOBALS = new Set(wordsOf("Chai Cypress Express ImportMetaEnv JSX React jest"));

export function mergingOf(node: Mergeable): Merging {
  const file = fileOf(node);
  const binding = node.id && file.get(semanticModel).bindingOf(node.id);
  if (!binding) return "none";
  const types = binding.declarations.filter(({ meanings }) => meanings.includes("type"));
  if (types.length > 1 || isInAugmentation(node)) return "certain";

  const isOffered = binding.isExported || isAmbient(node);
  if (binding.scope.kind !== "module" && !isOffered) return "none";
  const path = pathOf(node);
  if (binding.scope.kind === "namespace" && file.get(repeatedPaths).has(path)) return "certain";
  if (mayBeGlobalScript(file)) return isWellKnown(path.replace(/\..*/, "")) ? "certain" : "possible";
  return isOffered ? "possible" : "none";
}

/** The same for the owner of a type parameter, since merged declarations must give theirs the same names. */
export function mergingOfTypeParameter({ node }: Declaration): Merging {
  const owner = node.type === "TSTypeParameter" ? node.parent.parent : undefined;
  if (!isOfType(owner, "TSInterfaceDeclaration", "ClassDeclaration")) return "none";
  return mergingOf(owner);
}

/** Whether `node` stands in `declare global` or `declare module "…"`. */
export function isInAugmentation(node: Node): boolean {
  return [...ancestors(node)].some(
    (each) => each.type === "TSModuleDeclaration" && (each.kind === "global" || each.id.type === "Literal"),
  );
}

/** A namespace may be written in several parts, each with a scope of its own. */
const repeatedPaths = defineService(function repeatedPaths(file: JsFile): ReadonlySet<string> {
  const byPath = groupBy(file.nodes("TSInterfaceDeclaration", "ClassDeclaration"), pathOf);
  return new Set([...byPath].flatMap(([path, nodes]) => (nodes.length > 1 ? [path] : [])));
});

/** `Outer.Inner.Name`, for a declaration in namespaces. */
function pathOf(node: Mergeable): string {
  const namespaces = [...ancestors(node)].filter((each) => each.type === "TSModuleDeclaration").reverse();
  return [...namespaces, node].map(({ id }) => id && dottedName(id)).join(".");
}

function isWellKnown(name: string): boolean {
  return TOOL_GLOBALS.has(name) || isLibraryName(name);
}
