import { fileTypeOf } from "../../languages/file-types.js";
import { isJsPath } from "../../languages/js/dialect.js";

export type FormattedSection = "javascript" | "json" | "css" | "graphql";

/** The configuration section of a file that can be formatted. Files that only embed code cannot. */
export function formattedSectionOf(path: string): FormattedSection | undefined {
  const section = fileTypeOf(path)?.section;
  if (section === "javascript") return isJsPath(path) ? section : undefined;
  return section === "html" ? undefined : section;
}
