import { span } from "../../../analyzer/ranges.js";
import { UNLINKED } from "../../tree.js";
import type { Declaration, Important, Value } from "../nodes.js";
import { isCustomName, isDelimiter, keywordOf } from "../values.js";
import { normalizeName, type ParseContext, report } from "./context.js";
import { readSelectorList } from "./selectors.js";

/** Reads `name: value !important`, or nothing when `values` do not start with a name and a colon. */
export function readDeclaration(context: ParseContext, values: readonly Value[]): Declaration | undefined {
  const [first] = values;
  if (first?.type !== "Identifier") return undefined;
  // Tailwind resets a namespace with `--color-*: initial`.
  const isWildcard = context.dialect.tailwindDirectives && isCustomName(first.value) && isDelimiter(values[1], "*");
  const colon = isWildcard ? 2 : 1;
  if (!isDelimiter(values[colon], ":")) return undefined;

  const last = values.at(-1) ?? first;
  const bang = values.at(-2);
  const important: Important | null =
    bang && isDelimiter(bang, "!") && keywordOf(last) === "important"
      ? { type: "Important", ...span(bang, last), parent: UNLINKED }
      : null;
  const nameRange = span(first, values[colon - 1] ?? first);
  const name = normalizeName(context.text.slice(nameRange.start, nameRange.end));
  const value = values.slice(colon + 1, important ? -2 : undefined);
  return {
    type: "Declaration",
    start: first.start,
    end: last.end,
    parent: UNLINKED,
    name,
    nameRange,
    value,
    important,
  };
}

/** Reports what no property accepts, but not an empty value, as in Biome. A custom property accepts anything. */
export function checkValue(context: ParseContext, declaration: Declaration): void {
  const { name, value } = declaration;
  // Internet Explorer's filters are written `progid:Name.Of.Filter(…)`.
  if (isCustomName(name) || keywordOf(value[0]) === "progid") return;
  const colon = value.findIndex((each) => isDelimiter(each, ":"));
  const bang = value.find((each) => isDelimiter(each, "!"));
  if (colon !== -1) report(context, value[colon - 1] ?? declaration, "Expected `;` before this declaration.");
  else if (bang) report(context, bang, "Expected `!important`, at the end of the declaration.");
}

/** Turns the declarations and selectors in an at-rule's prelude into nodes. */
export function readPrelude(context: ParseContext, atRule: string, values: readonly Value[]): readonly Value[] {
  if (!["supports", "container", "import", "scope"].includes(atRule)) return values;
  return values.map((value): Value => {
    if (value.type !== "Group" && value.type !== "Function") return value;
    const { start, end, children } = value;
    const name = value.type === "Function" ? value.name : "";
    if (atRule === "scope" || name === "selector") {
      const selectors = readSelectorList(context, children, value);
      return { type: "SelectorCondition", start, end, parent: UNLINKED, selectors };
    }
    const inner = name === "style" || name === "supports" ? "supports" : atRule;
    const declaration = inner === "supports" && readDeclaration(context, children);
    if (declaration) return { type: "DeclarationCondition", start, end, parent: UNLINKED, declaration };
    return { ...value, children: readPrelude(context, inner, children) };
  });
}
