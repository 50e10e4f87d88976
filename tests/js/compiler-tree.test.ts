import { readFileSync } from "node:fs";
import { fileTypes } from "ecotone/js";
import { expect, test } from "vitest";
import { temporaryProject } from "./temporary-project.js";

const DOCUMENTED = `/** @typedef {{ id: number }} Row */
/**
 * @template T
 * @param {T[]} rows
 * @returns {T | undefined}
 */
export function first(rows) { return /** @type {T} */ (rows[0]); }
export const cell = <td {...first([{}])}>{/** @type {Row} */ ({ id: 1 }).id} 😀</td>;`;

/** The deepest node around a range, by way of the objects that the compiler's client offers. */
function around(parent, start, end) {
  const child = parent.forEachChild((each) => (each.pos <= start && end <= each.end ? each : undefined));
  return child ? around(child, start, end) : parent;
}

test.each([
  ["a.ts", readFileSync("languages/js/types/types.ts", "utf8")],
  ["a.js", readFileSync("node_modules/semver/classes/range.js", "utf8")],
  ["a.jsx", DOCUMENTED],
])("reading the rows of %s finds the nodes that walking its tree does", (name, text) => {
  const file = temporaryProject({ [name]: text }).open(name);
  const types = file.get(fileTypes);
  const root = types.checkerNodeOf(file.root.body[0]).getSourceFile();
  const nodes = file
    .nodes("Identifier", "Literal", "CallExpression", "MemberExpression", "ObjectExpression", "BlockStatement")
    .filter((node) => !node.typeAnnotation && !node.optional);
  expect(nodes.length).toBeGreaterThan(10);
  expect(nodes.filter((node) => types.checkerNodeOf(node) !== around(root, node.start, node.end))).toEqual([]);
});
