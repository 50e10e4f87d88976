import { declareAssist, insertBefore, type Range, replace } from "ecotone";
import { ast } from "ecotone/js";
import { organizeImportsOptions } from "../../../../rule-options/generated.js";
import { findProblems } from "./chunks.js";
import { nextSuppression } from "./comments.js";
import { printChunk } from "./print.js";

/**
 * Sort and merge imports and exports.
 *
 * One fixed order makes a dependency easy to find, and spares merges from conflicts.
 *
 * Modules are ordered from far to near: URLs, names with a protocol (`node:fs`), packages, aliases (`#db`, `@/db`), and
 * paths. Before them all come names that npm would refuse, such as `Cart/total` or `!raw!./a.css`.
 * Names in braces and import attributes are sorted too, and statements for one module are merged where they can be.
 *
 * Nothing moves out of its chunk. A chunk ends at any other statement, between imports and exports, at an import without
 * names, and at a comment with a blank line below it. Other comments move with their statement, except for one that opens
 * the file. A blank line sets a chunk apart from other code.
 *
 * Comments that instruct a tool keep their meaning:
 *
 * - Those for the whole file, such as `@ts-nocheck`, `/// <reference>`, `biome-ignore-all`, `@jsx` or a licence, stay at
 *   the top, also below a shebang or `"use client"`.
 * - Those for one line, such as `@ts-expect-error` or `biome-ignore`, move with their statement, even the file's first.
 *   That statement is not merged with another, and stays in place if the comment cannot move.
 * - Those that start or end a range, such as `biome-ignore-start` or `eslint-disable`, end a chunk.
 *
 * Sorting changes the order in which modules are evaluated. Put a module that must run first in a chunk of its own.
 *
 * Each entry of the option `groups` takes the statements that it matches and no earlier entry did; the rest come last.
 *
 * | Entry | Matches |
 * | --- | --- |
 * | `"@shop/**"` | Modules by glob. A leading `!` negates it. |
 * | `":NODE:"` | A kind of module. The others are `:BUN:`, `:URL:`, `:PACKAGE_WITH_PROTOCOL:`, `:PACKAGE:`, `:ALIAS:`, `:PATH:` and `:STYLE:`. |
 * | `{ "type": true, "kind": "!bare", "source": ":PATH:" }` | Statements for which every given field holds. |
 * | `[":PACKAGE:", "!@shop/**"]` | As the last of its items that applies decides. |
 * | `":BLANK_LINE:"` | Nothing: it puts a blank line between the groups around it. |
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * import { total } from "./cart.js";
 * import { readFile } from "node:fs/promises";
 * ```
 *
 * ### Valid
 *
 * ```js
 * import { readFile } from "node:fs/promises";
 * import { discount, total } from "./cart.js";
 * ```
 */
export default declareAssist({
  name: "organizeImports",
  version: "0.1.0",
  recommended: true,
  fixKind: "safe",
  options: organizeImportsOptions,
  query: ast("Program", "TSModuleBlock"),

  run({ node, file, options }) {
    const problems = findProblems(file, node, options);
    return problems.first && { ...problems, at: problems.first as Range };
  },

  diagnostic: (_ctx, { at }) => ({
    at,
    message: "The imports and exports are not organized.",
    why: "One fixed order makes a dependency easy to find, and spares merges from conflicts.",
  }),

  action({ node, file, options }, { at, chunks, crowded }) {
    // What follows a suppression is left to the next pass, whose finding that comment can hide.
    const limit = nextSuppression(file, { start: at.end, end: node.end });
    const blankLines = crowded
      .filter((start) => start < limit)
      .map((start) => insertBefore({ start, end: start }, "\n"));
    const rewrites = chunks.filter(({ lead }) => lead.start < limit).map((chunk) => printChunk(file, chunk, options));
    return { message: "Organize them.", edits: [blankLines, rewrites.map(({ range, text }) => replace(range, text))] };
  },
});
