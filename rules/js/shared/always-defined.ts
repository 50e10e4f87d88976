import {
  fileOf,
  globalName,
  initializerOf,
  isFunction,
  isGlobalNamed,
  isOfType,
  type Node,
  semanticModel,
} from "ecotone/js";
import { isTypeChecked } from "./type-checked.js";

/** Their types declare every feature as present, so a test for one needs `!` or `!!`. */
const BROWSER_OBJECTS: ReadonlySet<string | undefined> = new Set(["window", "document", "navigator", "globalThis"]);

/**
 * Whether TypeScript may reject `node` as a bare condition, as it does a function or a promise that is always defined.
 * This goes by what the file shows, without the type checker.
 */
export function mayBeRejectedAsCondition(node: Node): boolean {
  return fileOf(node).get(isTypeChecked) && looksAlwaysDefined(node);
}

function looksAlwaysDefined(node: Node): boolean {
  if (node.type === "MemberExpression") return BROWSER_OBJECTS.has(globalName(node.object));
  const binding = fileOf(node).get(semanticModel).bindingOf(node);
  if (!binding) return false;
  const { optional, typeAnnotation } = binding.identifier;
  if (typeAnnotation) return !optional && isFunctionOrPromise(typeAnnotation.typeAnnotation);
  const value = initializerOf(node);
  const isPromise = value?.type === "NewExpression" && isGlobalNamed(value.callee, "Promise");
  return binding.kind === "function" || isFunction(value) || isPromise;
}

function isFunctionOrPromise(type: Node): boolean {
  if (type.type !== "TSTypeReference") return isOfType(type, "TSFunctionType");
  return type.typeName.type === "Identifier" && type.typeName.name === "Promise";
}
