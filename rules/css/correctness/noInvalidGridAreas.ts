import { declareLintRule, groupBy } from "ecotone";
import { ast, type StringValue } from "ecotone/css";

interface Row {
  readonly at: StringValue;
  readonly cells: readonly string[];
}

interface Fault {
  readonly at: StringValue;
  readonly message: string;
}

/**
 * Disallow a grid template whose areas do not form a grid.
 *
 * All rows need the same number of cells, and the cells of one name must fill a rectangle. Otherwise the browser drops the declaration.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```css,expect_diagnostic
 * .page {
 *   grid-template-areas:
 *     "nav main"
 *     "nav nav";
 * }
 * ```
 *
 * ### Valid
 *
 * ```css
 * .page {
 *   grid-template-areas:
 *     "nav main"
 *     "nav foot";
 * }
 * ```
 */
export default declareLintRule({
  name: "noInvalidGridAreas",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "stylelint", rule: "named-grid-areas-no-invalid" }],
  query: ast("Declaration"),

  run({ node: { name, value } }) {
    if (name !== "grid-template-areas" && name !== "grid-template" && name !== "grid") return;
    const rows = value.filter((at) => at.type === "String").map((at) => ({ at, cells: cellsOf(at) }));
    return findUnevenRow(rows) ?? findBrokenArea(rows);
  },

  diagnostic: (_ctx, fault) => ({
    ...fault,
    why: "The browser ignores a template that is not a grid of rectangular areas.",
    help: "Give every row the same number of cells, with `.` for an empty one, and keep each name in one rectangle.",
  }),
});

function cellsOf(row: StringValue): string[] {
  return row.value.replace(/\\\r?\n/g, "").match(/\.+|[^\s.]+/g) ?? [];
}

function findUnevenRow(rows: readonly Row[]): Fault | undefined {
  const [shortest] = rows.toSorted((left, right) => left.cells.length - right.cells.length);
  if (!shortest) return undefined;
  const { at, cells } = shortest;
  if (cells.length === 0) return { at, message: "This grid row has no cells." };
  if (rows.every((row) => row.cells.length === cells.length)) return undefined;
  return { at, message: "This grid row has fewer cells than another." };
}

function findBrokenArea(rows: readonly Row[]): Fault | undefined {
  const areas = new Map<string, { row: number; columns: string }>();
  for (const [row, { at, cells }] of rows.entries()) {
    for (const [name, indices] of groupBy(cells.keys(), (index) => cells[index] ?? ".")) {
      if (name.startsWith(".")) continue;
      const columns = indices.join();
      const above = areas.get(name);
      const isUnbroken = indices.at(-1) === (indices[0] ?? 0) + indices.length - 1;
      if (!isUnbroken || (above && (above.row !== row - 1 || above.columns !== columns))) {
        return { at, message: `The area \`${name}\` is not a rectangle.` };
      }
      areas.set(name, { row, columns });
    }
  }
  return undefined;
}
