import { groupBy } from "../../../analyzer/grouping.js";
import type { Query } from "../../../analyzer/query.js";
import { defineService } from "../../../analyzer/service.js";
import type { JsFile } from "../file.js";
import { dottedName } from "../names.js";
import type { JSXChild, JSXElement, JSXFragment, JSXOpeningElement, Node } from "../nodes.generated.js";
import { gather, selecting, type WithModel } from "../queries.js";

/** An element's name as written: `div`, `Menu.Item`, `svg:path`. */
export function elementName({ name }: JSXOpeningElement): string {
  return name.type === "JSXNamespacedName" ? `${name.namespace.name}:${name.name.name}` : (dottedName(name) ?? "");
}

/** Whether the element is one of the DOM's, like `div` or `my-widget`, rather than a component. */
export function isDomElement({ name }: JSXOpeningElement): boolean {
  return name.type === "JSXNamespacedName" || (name.type === "JSXIdentifier" && /^[a-z]|-/.test(name.name));
}

/** Whether `node` is an element or a fragment. */
export function isJsx(node: Node | null | undefined): node is JSXElement | JSXFragment {
  return node?.type === "JSXElement" || node?.type === "JSXFragment";
}

/** The children that reach the element: all but comments, and the white space around line breaks. */
export function renderedChildren({ children }: JSXElement | JSXFragment): JSXChild[] {
  return children.filter((child) => {
    if (child.type === "JSXText") return !/^[ \t\r]*\n[ \t\r\n]*$/.test(child.raw ?? "");
    return child.type !== "JSXExpressionContainer" || child.expression.type !== "JSXEmptyExpression";
  });
}

const elementsByName = defineService(function elementsByName(file: JsFile) {
  return groupBy(file.nodes("JSXOpeningElement"), elementName);
});

/** Runs a rule on the opening tag of every element with one of these names. Its `parent` is the element. Adds `model`. */
export function jsxElement(...names: [string, ...string[]]): Query<JSXOpeningElement, JsFile, WithModel> {
  return selecting((file) => (file.dialect.isJsx ? gather(file.get(elementsByName), names) : []));
}
