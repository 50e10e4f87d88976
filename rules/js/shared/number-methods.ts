import { type Action, insertAfter, insertBefore, replace } from "ecotone";
import { fileOf, type NodeOf, replaceExpression, type SemanticModel, withParentheses } from "ecotone/js";
import { lacksLibrary } from "./compile-target.js";

/** Turns a use of the global function `name` into the method of `Number` with that name. */
export function moveToNumber(
  use: NodeOf<"Identifier" | "MemberExpression">,
  name: string,
  model: SemanticModel,
): Action | undefined {
  if (lacksLibrary(fileOf(use), "es2015.core")) return undefined;
  const message = `Use \`Number.${name}\`.`;
  if (use.type === "Identifier") {
    if (model.lookup("Number", use) || use.parent.type === "ExportSpecifier") return undefined;
    return { message, edits: replaceExpression(use, `Number.${name}`) };
  }
  if (!use.computed) return { message, edits: insertBefore(use.property, "Number.") };
  if (use.optional)
    return { message, edits: replace({ start: withParentheses(use.object).end, end: use.end }, `?.Number.${name}`) };
  return { message, edits: insertAfter(withParentheses(use.object), ".Number") };
}
