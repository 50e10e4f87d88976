import { fileTypeOf } from "../../languages/file-types.js";

export type FormattedSection = "javascript" | "json" | "css" | "graphql";

/** The configuration section of a file that can be formatted. */
export function formattedSectionOf(path: string): FormattedSection | undefined {
  const section = fileTypeOf(path)?.section;
  return section === "html" ? undefined : section;
}
