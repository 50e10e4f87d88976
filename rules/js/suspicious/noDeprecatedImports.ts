import { declareLintRule } from "ecotone";
import { type ModuleExport, project } from "ecotone/js";
import { namesImportedBy } from "../shared/imported-names.js";

/**
 * Disallow importing an export whose doc comment says `@deprecated`.
 *
 * Re-exports are followed. A function counts only when all of its overloads are deprecated.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,file=dates.js
 * /** @deprecated Use `parseDate`. *\/
 * export const readDate = (text) => new Date(text);
 * ```
 *
 * ```js,expect_diagnostic,file=report.js
 * import { readDate } from "./dates.js";
 * ```
 *
 * ### Valid
 *
 * ```js,file=dates.js
 * export const parseDate = (text) => new Date(text);
 * ```
 *
 * ```js,file=report.js
 * import { parseDate } from "./dates.js";
 * ```
 */
export default declareLintRule({
  name: "noDeprecatedImports",
  version: "0.1.0",
  severity: "warn",
  domains: ["project"],
  sources: [{ tool: "eslint", rule: "import/no-deprecated", inspired: true }],
  query: project("ImportDeclaration"),

  run({ node, modules }) {
    const names = namesImportedBy(node);
    const module = names.length > 0 && modules.get(node.source.value);
    return names.flatMap(({ name, at }) => {
      const found = module && modules.findExport(module, name);
      const advice = found ? [...found.via, found].map(deprecationOf).find((text) => text !== undefined) : undefined;
      return advice === undefined ? [] : { name, at, advice };
    });
  },

  diagnostic: (_ctx, { name, at, advice }) => ({
    at,
    message: `\`${name}\` is deprecated.`,
    why: "Its authors may remove it, and no longer improve it.",
    help: advice || "Look in its module for what replaces it.",
  }),
});

function deprecationOf({ docComments }: ModuleExport): string | undefined {
  const texts = docComments.map((comment) => /(?:^|\s)@deprecated\b(.*?)(?=\n\s*@|$)/s.exec(comment)?.[1]);
  return texts.includes(undefined) ? undefined : texts[0]?.replace(/\s+/g, " ").trim();
}
