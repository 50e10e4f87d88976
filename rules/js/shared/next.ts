import { isDomElement, type JSXOpeningElement, type JsFile, originOf } from "ecotone/js";
import { projectPathOf } from "./project-path.js";

/** Whether the tag is Next.js's `Script`, under any name. As in Biome, whatever that module gives counts. */
export function isNextScript(element: JSXOpeningElement): boolean {
  const { name } = element;
  return name.type === "JSXIdentifier" && !isDomElement(element) && originOf(name)?.source === "next/script";
}

/** Whether the file is the custom document: `pages/_document`, or an `index` in a folder of that name. */
export function isCustomDocument(file: JsFile): boolean {
  return /(?:^|\/)pages\/_document(?:\/index)?\.\w+$/.test(projectPathOf(file));
}
