import fc from "fast-check";
import { expect, test } from "vitest";
import useSortedEnumMembers from "../../rules/graphql/source/useSortedEnumMembers.js";
import useSortedKeys from "../../rules/json/source/useSortedKeys.js";
import { compareNatural } from "../../rules/shared/natural-order.js";
import { fixAs, parseAs } from "./harness.js";

const items = fc.uniqueArray(
  fc.record({
    name: fc.constantFrom(..."abcdef"),
    isOnNewLine: fc.boolean(),
    above: fc.boolean(),
    after: fc.boolean(),
  }),
  { selector: ({ name }) => name, minLength: 2 },
);

test.each([
  {
    name: "a.jsonc",
    rule: useSortedKeys,
    mark: "//",
    open: "{",
    comma: ",",
    type: "Key",
    code: (key) => `"${key}": 0`,
  },
  {
    name: "a.graphql",
    rule: useSortedEnumMembers,
    mark: "#",
    open: "enum E {",
    comma: "",
    type: "EnumValueDefinition",
    code: (key) => key,
  },
])("comments stay with their item in $name", async ({ name, rule, mark, open, comma, type, code }) => {
  const property = fc.asyncProperty(items, async (list) => {
    const parts = list.map(({ name, isOnNewLine, above, after }, index) => {
      const lead = above ? `\n${mark} above ${name}\n` : isOnNewLine ? "\n" : " ";
      return lead + code(name) + (index < list.length - 1 ? comma : "") + (after ? ` ${mark} after ${name}\n` : "");
    });
    const fixed = await fixAs(name, `${open}${parts.join("")}}`, rule);

    const [file] = await parseAs(name, fixed);
    const nodes = file.nodes(type);
    const nameOf = (node) => file.slice(node).replaceAll('"', "");
    expect(nodes.map(nameOf)).toEqual(list.map(({ name }) => name).sort());
    for (const { value, start } of file.comments) {
      const [place, owner] = value.trim().split(" ");
      const neighbour =
        place === "above" ? nodes.find((node) => node.start > start) : nodes.findLast((node) => node.start < start);
      expect(nameOf(neighbour)).toBe(owner);
    }
  });
  await fc.assert(property, { seed: 5, numRuns: 200 });
});

test("natural order compares numbers by value and puts capitals first", () => {
  const sorted = ["_a", "$a", "9", "10", "A", "a", "a9", "a10", "B", "b", "é"];
  expect(sorted.toReversed().sort(compareNatural)).toEqual(sorted);
});
