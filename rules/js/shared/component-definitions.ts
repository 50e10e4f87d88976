import { defineService, type Query } from "ecotone";
import {
  type AnyFunction,
  calleeName,
  type Identifier,
  isComponentName,
  isFunction,
  isIdentifier,
  type JsFile,
  type Node,
  type NodeOf,
  selecting,
  type WithModel,
} from "ecotone/js";
import { isHiddenByParentheses } from "./blind-spots.js";
import { isBareParameter } from "./parameters.js";
import { isComponentFunction, isMemoOrForwardRef } from "./react-functions.js";

type AnyClass = NodeOf<"ClassDeclaration" | "ClassExpression">;

/** A place where a component gets its name, judged by convention alone. */
export interface ComponentDefinition {
  /** The function, the class, or the outermost call of `memo` or `forwardRef`. */
  readonly value: AnyFunction | AnyClass | NodeOf<"CallExpression">;
  /** The declaration, declarator, assignment or member. */
  readonly holder: Node;
  /** `undefined` for `export default memo(…)`. */
  readonly name: Identifier | undefined;
}

/** Runs a rule on every definition of a component. */
export function componentDefinition(): Query<ComponentDefinition, JsFile, WithModel> {
  return selecting((file) => file.get(componentDefinitions));
}

/** Every definition of a component in the file. */
export const componentDefinitions = defineService(function componentDefinitions(file: JsFile) {
  const found: ComponentDefinition[] = [];
  const types = [
    "FunctionDeclaration",
    "FunctionExpression",
    "ArrowFunctionExpression",
    "ClassDeclaration",
    "ClassExpression",
  ] as const;
  const calls = /memo|forwardRef/.test(file.text) ? file.nodes("CallExpression") : [];
  for (const values of [...types.map((type) => file.nodes(type)), calls]) {
    for (const value of values) {
      const definition = definitionOf(value);
      if (definition) found.push(definition);
    }
  }
  return found;
});

/** The component that `value` is, when it stands where it gets a component's name. */
export function definitionOf(value: Node): ComponentDefinition | undefined {
  if (value.type === "FunctionDeclaration" || value.type === "ClassDeclaration") {
    if (!value.id) return undefined;
    const isComponent = value.type === "ClassDeclaration" ? extendsComponent(value) : isComponentFunction(value);
    return isComponent ? { value, holder: value, name: value.id } : undefined;
  }
  if (!isComponentExpression(value)) return undefined;
  const holder: Node = value.parent;
  if (holder.type === "ExportDefaultDeclaration") {
    return value.type === "CallExpression" ? { value, holder, name: undefined } : undefined;
  }
  const name = targetOf(holder);
  return isIdentifier(name) && isComponentName(name.name) ? { value, holder, name } : undefined;
}

/** Whether the expression has the shape of a component, whatever its name. */
export function isComponentExpression(value: Node): value is ComponentDefinition["value"] {
  if (isHiddenByParentheses(value) || hasBareParameter(value)) return false;
  if (value.type === "CallExpression") return value.arguments.length > 0 && isMemoOrForwardRef(value);
  return isFunction(value) ? value.params.length <= 1 : value.type === "ClassExpression" && extendsComponent(value);
}

/** Biome finds no parameter list in `props => …`, and so takes it for no component. */
export function hasBareParameter(fn: Node): boolean {
  const [parameter] = fn.type === "ArrowFunctionExpression" ? fn.params : [];
  return parameter !== undefined && isBareParameter(parameter);
}

function extendsComponent({ superClass }: AnyClass): boolean {
  const base = superClass && calleeName({ callee: superClass });
  return base === "Component" || base === "PureComponent";
}

function targetOf(holder: Node): Node | undefined {
  switch (holder.type) {
    case "VariableDeclarator":
      return holder.id;
    case "AssignmentExpression":
      return holder.left;
    case "Property":
    case "MethodDefinition":
    case "PropertyDefinition": {
      const isAccessor = "kind" in holder && (holder.kind === "get" || holder.kind === "set");
      return holder.computed || isAccessor ? undefined : holder.key;
    }
    default:
      return undefined;
  }
}
