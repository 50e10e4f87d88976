import { defineService } from "../../../analyzer/service.js";
import { calleeName } from "../calls.js";
import { fileOf, type JsFile } from "../file.js";
import { dottedName } from "../names.js";
import type { CallExpression, JSXOpeningElement, Node } from "../nodes.generated.js";
import { originOf } from "../origins.js";
import { reactSettings } from "./settings.js";

const REACT_MODULES: ReadonlySet<string> = new Set(["react", "preact/compat", "preact/hooks", "@rbxts/react"]);
const REACT_DOM_MODULES: ReadonlySet<string> = new Set(["react-dom", "react-dom/client", "react-dom/server"]);

/** The React API that `node` stands for, through any import or alias: `useState`, `Children.map`. */
export function reactApiName(node: Node): string | undefined {
  const origin = originOf(node);
  if (origin?.source !== undefined && REACT_MODULES.has(origin.source)) return origin.path.join(".");
  if (node.type === "Identifier" && origin?.path.length !== 2) return undefined;

  // A configured pragma counts wherever it comes from; `React` only as a global.
  const { pragma } = fileOf(node).get(reactSettings);
  const path =
    origin && origin.source === undefined ? origin.path : pragma === "React" ? [] : dottedName(node)?.split(".");
  return path && path.length > 1 && (path[0] === pragma || path[0] === "React") ? path.slice(1).join(".") : undefined;
}

/** The API of `react-dom` that `node` stands for, through any import or alias, or the `ReactDOM` global. */
export function reactDomApiName(node: Node): string | undefined {
  const { source, path = [] } = originOf(node) ?? {};
  if (source !== undefined) return REACT_DOM_MODULES.has(source) ? path.join(".") : undefined;
  return path[0] === "ReactDOM" ? path.slice(1).join(".") : undefined;
}

/** Whether `node` calls one of these React APIs. */
export function isReactCall(node: Node | null | undefined, ...names: string[]): boolean {
  return node?.type === "CallExpression" && names.includes(reactApiName(node.callee) as string);
}

/** The arguments of `createElement` or `cloneElement`. */
export interface ElementCall {
  readonly call: CallExpression;
  /** The tag name or component; for `cloneElement`, the element. */
  readonly element: Node | undefined;
  readonly props: Node | undefined;
  readonly children: readonly Node[];
}

/** `node` as a call of React's `createElement`, or of its `cloneElement` when that is asked for. */
export function elementCallOf(
  node: Node,
  api: "createElement" | "cloneElement" = "createElement",
): ElementCall | undefined {
  if (node.type !== "CallExpression" || !isReactCall(node, api)) return undefined;
  const [element, props, ...children] = node.arguments;
  return { call: node, element, props, children };
}

/** Every call of React's `createElement` in the file, in source order. */
export const elementCalls = defineService(function elementCalls(file: JsFile): readonly ElementCall[] {
  if (!file.text.includes("createElement")) return [];
  return file.nodes("CallExpression").flatMap((call) => {
    const mayBeOne = call.callee.type === "Identifier" || calleeName(call) === "createElement";
    return (mayBeOne && elementCallOf(call)) || [];
  });
});

/** Whether the tag is React's `<Fragment>` under any name, or the configured fragment. */
export function isReactFragment({ name }: JSXOpeningElement): boolean {
  const { fragment } = fileOf(name).get(reactSettings);
  const api = reactApiName(name);
  if (api === "Fragment" || api === fragment) return true;
  return (
    dottedName(name) === fragment &&
    (fragment !== "Fragment" || (originOf(name)?.path[0] === fragment && originOf(name)?.source === undefined))
  );
}

/** Whether `name` is a hook's by React's convention: `use`, alone or before a capital or a digit. */
export function isHookName(name: string | undefined): boolean {
  return name !== undefined && /^use(?:[A-Z\d]|$)/.test(name);
}

/** Whether `node` calls something named like a hook: `useThing()` or `Library.useThing()`. */
export function isHookCall(node: Node | null | undefined): boolean {
  return node?.type === "CallExpression" && isHookName(calleeName(node));
}
