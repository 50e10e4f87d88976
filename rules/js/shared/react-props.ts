import type { Query } from "ecotone";
import {
  type ElementCall,
  findAttribute,
  findProperty,
  type JSXAttribute,
  type JSXOpeningElement,
  type JsFile,
  jsxAttribute,
  jsxElement,
  type Node,
  type NodeOf,
  selecting,
  stringValue,
  type WithModel,
} from "ecotone/js";
import { isHiddenByParentheses } from "./blind-spots.js";
import { directElementCalls } from "./direct-react.js";

/** A prop of an element: a JSX attribute, or a property of the object given to `createElement`. */
export type Prop = JSXAttribute | NodeOf<"Property">;

/** Runs a rule on every prop called `name`, in JSX and in `createElement` calls. */
export function reactProp(name: string): Query<Prop, JsFile, WithModel> {
  const attributes = jsxAttribute(name);
  return selecting<Prop>((file) => [
    ...attributes.select(file),
    ...file.get(directElementCalls).flatMap((call) => findProp(call, name) ?? []),
  ]);
}

/** Runs a rule on the opening tags and `createElement` calls of these DOM elements. */
export function reactElement(
  ...names: [string, ...string[]]
): Query<JSXOpeningElement | ElementCall, JsFile, WithModel> {
  const tags = jsxElement(...names);
  return selecting<JSXOpeningElement | ElementCall>((file) => [
    ...tags.select(file),
    ...file.get(directElementCalls).filter(({ element }) => names.includes(stringValue(element) ?? "")),
  ]);
}

/** The prop called `name` of an opening tag or a `createElement` call. */
export function findProp(element: JSXOpeningElement | ElementCall, name: string): Prop | undefined {
  return "call" in element ? findPlainProperty(element.props, name) : findAttribute(element, name);
}

/** In an object of props Biome sees only `name: value`, and no shorthand, method or accessor. */
export function findPlainProperty(props: Node | undefined, name: string): NodeOf<"Property"> | undefined {
  const property = findProperty(props, name);
  const isPlain = property?.kind === "init" && !property.shorthand && !property.method;
  return isPlain && !isHiddenByParentheses(property.parent) ? property : undefined;
}

/** The node that names the prop. */
export function propKey(prop: Prop): Node {
  return prop.type === "Property" ? prop.key : prop.name;
}
