import type { JsFile } from "ecotone/js";

/** The file's path from the project's root, with forward slashes. What lies above the root says nothing about it. */
export function projectPathOf({ path, projectRoot }: JsFile): string {
  const inside = path.startsWith(projectRoot) ? path.slice(projectRoot.length) : path;
  return inside.replaceAll("\\", "/").replace(/^\//, "");
}
