import { declareLintRule } from "ecotone";
import { ast, type Declaration, isCustomName } from "ecotone/css";
import { findRepeatedDeclaration } from "../shared/repeated-declarations.js";

/**
 * Disallow setting a property twice in one block.
 *
 * The later value replaces the earlier. The first repeat in a block is reported; custom properties and keyframes are not checked.
 *
 * A CSS module may have several `composes`, and a Tailwind `@utility` may repeat a property.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```css,expect_diagnostic
 * .badge { padding: 2px; color: white; padding: 4px; }
 * ```
 *
 * ### Valid
 *
 * ```css
 * .badge { color: white; padding: 4px; }
 * ```
 */
export default declareLintRule({
  name: "noDuplicateProperties",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "stylelint", rule: "declaration-block-no-duplicate-properties" }],
  query: ast("Block"),

  run({ node, file }) {
    const isProperty = (name: string): boolean => !isCustomName(name);
    // As in Biome, the case counts, which it does for the keys of `:export`.
    const nameOf = ({ nameRange }: Declaration): string => file.slice(nameRange);
    const byName = findRepeatedDeclaration(node, isProperty, nameOf);
    if (byName?.first.name !== "composes" || !file.dialect.cssModules) return byName && { ...byName, isSilent: false };

    // Each `composes` adds classes to those of the one before.
    const real = findRepeatedDeclaration(node, isProperty, (each) =>
      each.name === "composes" ? file.slice(each) : nameOf(each),
    );
    return [{ ...byName, isSilent: true }, ...(real ? [{ ...real, isSilent: false }] : [])];
  },

  diagnostic: (_ctx, { first, second, isSilent }) => ({
    at: second.nameRange,
    isSilent,
    message: `\`${second.name}\` is already set in this block.`,
    why: "A browser that understands both values uses only one.",
    details: [{ at: first.nameRange, message: "It is first set here." }],
    help: "Remove one of the two. For a fallback, use `@supports`.",
  }),
});
