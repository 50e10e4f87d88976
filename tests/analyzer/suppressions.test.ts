import { ast } from "ecotone/js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fix, lint, ruleOf, summary } from "./harness.js";

const noName = ruleOf("noName", ast("Identifier"), () => true);
const noStop = ruleOf(
  "noStop",
  ast("DebuggerStatement"),
  () => true,
  ({ node }) => ({ ...node, text: "" }),
);
const report = (text) =>
  summary(text, lint(text, noName, noStop))
    .join(" ")
    .replaceAll("lint/test/", "");

test.each([
  ["a rule", "// biome-ignore lint/test/noStop: ok\ndebugger;\ndebugger;", "3:noStop"],
  ["a group", "// biome-ignore lint/test: ok\ndebugger; a;", ""],
  ["all rules", "/* biome-ignore lint: ok */\ndebugger; a;", ""],
  ["the other spelling", "// ecotone-ignore lint/test/noStop: ok\ndebugger;", ""],
  ["two categories", "// biome-ignore lint/test/noStop lint/test/noName: ok\ndebugger; a;", ""],
  ["stacked comments", "// biome-ignore lint/test/noStop: ok\n// biome-ignore lint/test/noName: ok\ndebugger; a;", ""],
  ["an instance", "// biome-ignore lint/test/noName(a): ok\na +\nb; a;", "3:noName 3:noName"],
  ["another instance", "// biome-ignore lint/test/noName(b): ok\na;", "1:suppressions/unused 2:noName"],
  ["the file", "#!/bin/sh\n// biome-ignore-all lint/test/noStop: ok\n\ndebugger;\ndebugger;", ""],
  ["a late file comment", ";\n// biome-ignore-all lint: ok\ndebugger;", "2:suppressions/incorrect 3:noStop"],
  ["a range", "// biome-ignore-start lint: ok\na;\na;\n// biome-ignore-end lint: ok\na;", "5:noName"],
  ["an open range", "// biome-ignore-start lint: ok\na;\na;", "1:suppressions/incorrect"],
  ["a stray end", "// biome-ignore-end lint: ok\n", "1:suppressions/incorrect"],
  ["a blank line between", "// biome-ignore lint: ok\n\na;", "1:suppressions/unused 3:noName"],
  ["no reason", "// biome-ignore lint/test/noStop:\ndebugger;", "1:suppressions/parse 2:noStop"],
  ["no colon", "// biome-ignore lint/test/noStop\ndebugger;", "1:suppressions/parse 2:noStop"],
  ["a typo", "// biome-ignore lint/test/noStap: ok\ndebugger;", "1:suppressions/parse 2:noStop"],
  ["the placeholder", "// biome-ignore lint: <explanation>\ndebugger;", "1:suppressions/incorrect"],
  ["a shadowed line", "// biome-ignore-all lint: ok\n// biome-ignore lint: ok\na;", "2:suppressions/unused"],
  ["a string", '"// biome-ignore lint: ok";\ndebugger;', "2:noStop"],
  ["JSX children", "<b>\n{/* biome-ignore lint: ok */}\n{a}\n</b>;", ""],
])("%s", (_name, text, expected) => {
  expect(report(text)).toBe(expected);
});

test("a suppressed finding is not fixed", () => {
  expect(fix("debugger;\n// biome-ignore lint: ok\ndebugger;", noStop).text).toBe(
    "\n// biome-ignore lint: ok\ndebugger;",
  );
});

test("comments hide exactly the lines that they cover, with either line ending", () => {
  const block = fc.constantFrom("plain", "line", "range");
  fc.assert(
    fc.property(fc.array(block), fc.constantFrom("\n", "\r\n"), (blocks, ending) => {
      const lines = blocks.flatMap((kind) => {
        if (kind === "plain") return ["shown;"];
        if (kind === "line") return ["// biome-ignore lint/test/noName: ok", "hidden;"];
        return ["// biome-ignore-start lint/test: ok", "hidden;", "hidden;", "// biome-ignore-end lint/test: ok"];
      });
      const expected = lines.flatMap((line, index) => (line === "shown;" ? `${index + 1}:noName` : []));
      expect(report(lines.join(ending))).toBe(expected.join(" "));
    }),
    { seed: 3 },
  );
});
