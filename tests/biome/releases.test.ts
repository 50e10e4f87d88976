import { describe, expect, test } from "vitest";
import { project, RELEASES, WITH_PLUGIN } from "./project.js";

const VUE = { dependencies: { vue: "3.5.0" } };

describe.each(RELEASES)("Biome %s", (release) => {
  test("reports its plugins' findings and bad formatting at the right places, whatever the characters", () => {
    const box = project(
      {
        ...WITH_PLUGIN,
        "a.js": '\ufefff("é😀", alert(1));\r\ndebugger;\n',
        "✔ one.js": "alert(2);\n",
        "✔ two.js": "g(  );\n",
        "fine.js": "g();\n",
      },
      release,
    );
    expect(box.report("ci a.js fine.js .")).toEqual([
      1,
      "a.js:1:9 plugin",
      "a.js:2:1 noDebugger",
      "a.js format",
      "✔ one.js:1:1 plugin",
      "✔ two.js format",
    ]);
    expect(box.run("lint a.js").stderr).toContain('Use a "toast".');
  });

  test("runs a rule that Ecotone lacks only where it is on, and its plugins only when they are selected", () => {
    const group = release < "2.4" ? "nursery" : "correctness";
    const rule = (level) => ({ linter: { rules: { [group]: { noVueDuplicateKeys: level } } } });
    const component = "<script>\nexport default { props: ['id'], methods: { id() {} } };\nalert(1);\n</script>\n";
    const box = project(
      {
        ...WITH_PLUGIN,
        "biome.json": {
          plugins: ["./no-alert.grit"],
          ...rule("error"),
          overrides: [{ includes: ["Old*"], ...rule("off") }],
        },
        "package.json": VUE,
        "NewCard.vue": component,
        "OldCard.vue": component,
      },
      release,
    );
    const found = (args) =>
      box.report(`lint ${args}`).flatMap(
        (each) =>
          String(each)
            .match(/^\w+Card.*/)?.[0]
            .replace(/:\S+/, "") ?? [],
      );
    expect(found(".").sort()).toEqual(["NewCard.vue noVueDuplicateKeys", "NewCard.vue plugin", "OldCard.vue plugin"]);
    expect(found("--only=plugin .")).toEqual(["NewCard.vue plugin", "OldCard.vue plugin"]);
    expect(found("--only=noVueDuplicateKeys .")).toEqual([
      "NewCard.vue noVueDuplicateKeys",
      "OldCard.vue noVueDuplicateKeys",
    ]);
    expect(found("--skip=plugin .")).toEqual(["NewCard.vue noVueDuplicateKeys"]);
  });

  test("formats after the fixes, and standard input keeps every character", () => {
    const configuration = {
      plugins: ["./no-alert.grit"],
      extends: ["./config/base.json"],
      overrides: [{ includes: ["src/**"], javascript: { formatter: { quoteStyle: "single" } } }],
    };
    const box = project(
      {
        ...WITH_PLUGIN,
        "biome.json": configuration,
        "config/base.json": { javascript: { formatter: { semicolons: "asNeeded" } } },
        "src/a.js": 'let mark = "✔\u200b"; alert(mark);\n',
      },
      release,
    );
    expect(box.report("check --write --skip=noIrregularWhitespace src")).toEqual([1, "src/a.js:2:1 plugin"]);
    expect(box.read("src/a.js")).toBe("const mark = '✔\u200b'\nalert(mark)\n");
    expect(box.run("format --stdin-file-path=src/new/b.js", { input: 'f( "⚠ℹ" );' }).stdout).toBe("f('⚠ℹ')\n");
  });

  test("follows the settings of an ecotone.json and of flags, which Biome cannot see", () => {
    const box = project(
      {
        "biome.json": { formatter: { indentStyle: "space", useEditorconfig: true } },
        "ecotone.json": { plugins: ["./no-alert.grit"], javascript: { formatter: { quoteStyle: "single" } } },
        ".editorconfig": "[*]\nindent_size = 3\n",
        "no-alert.grit": WITH_PLUGIN["no-alert.grit"],
        "a.js": 'if (a) { alert("b") }',
      },
      release,
    );
    expect(box.report("check --write --semicolons=as-needed a.js biome.json")).toEqual([1, "a.js:2:4 plugin"]);
    expect(box.read("a.js")).toBe("if (a) {\n   alert('b')\n}\n");
    expect(JSON.parse(box.read("biome.json"))).toEqual({ formatter: { indentStyle: "space", useEditorconfig: true } });
  });
});

test("a rule that had no domain in the project's Biome stays on", () => {
  const files = { "biome.json": {}, "a.jsx": "export const a = <b children={1} />;\n" };
  expect(project(files, "2.2").report("lint a.jsx")).toEqual([1, "a.jsx:1:21 noChildrenProp"]);
  expect(project(files, "2.3").report("lint a.jsx")).toEqual([0]);
});

test("classes keep the order of an earlier Biome, until ecotone.json asks for the new rule", () => {
  const rule = { level: "error", options: { functions: ["join"] } };
  const box = project(
    {
      "biome.json": { linter: { rules: { recommended: false, nursery: { useSortedClasses: rule } } } },
      "a.js": 'join("p-4 flex");\njoin("flex bg-black p-4");\n',
    },
    "2.3",
  );
  expect(box.report("lint a.js")).toEqual([1, "deserialize", "a.js:1:6 useSortedClasses"]);
  expect(box.report("lint --only=useSortedClasses a.js")).toContain("a.js:1:6 useSortedClasses");
  box.write({ "ecotone.json": { linter: { rules: { nursery: { useTailwindSortedClasses: "error" } } } } });
  expect(box.report("lint a.js")).toContain("a.js:1:6 useTailwindSortedClasses");
});

test.each([
  ["2.2", { linter: { rules: { preset: "recommended" } } }],
  ["2.6", { overrides: [{ includes: ["**"], linter: { rules: { nursery: { useMaxParams: "error" } } } }] }],
])("Biome %s also serves a configuration for another release", (release, settings) => {
  const configuration = {
    ...settings,
    plugins: ["./no-alert.grit"],
    javascript: { formatter: { semicolons: "asNeeded" } },
  };
  const box = project({ ...WITH_PLUGIN, "biome.json": configuration, "a.js": "alert(1);\n" }, release);
  expect(box.report("check --write a.js")).toContain("a.js:1:1 plugin");
  expect(box.read("a.js")).toBe("alert(1)\n");
});

test("a former nursery rule that is just on keeps the severity of the project's Biome", () => {
  const files = (level) => ({
    "biome.json": { linter: { rules: { recommended: false, nursery: { noEqualsToNull: level } } } },
    "a.js": "a == null;\n",
  });
  expect(project(files("on"), "2.4").report("lint a.js")).toEqual([1, "deserialize", "a.js:1:3 noEqualsToNull"]);
  expect(project(files("warn"), "2.4").report("lint a.js")).toEqual([0, "deserialize", "a.js:1:3 noEqualsToNull"]);
});

test("`init` writes a configuration that the project's Biome accepts", () => {
  const box = project({}, "2.3");
  box.run("init");
  expect(box.report("check")).toEqual([0]);
});

test("a rule without a level is off where the project's Biome takes it so", () => {
  const files = {
    "biome.json": { linter: { rules: { suspicious: { noDebugger: { fix: "none" } } } } },
    "a.js": "debugger;\n",
  };
  expect(project(files, "2.4").report("lint a.js")).toEqual([0]);
  expect(project(files, "2.5").run("lint a.js").stderr).toContain("needs the key `level`");
});

test("a release is given only the file types and the settings that it knows", () => {
  const box = project(
    { "ecotone.json": { formatter: { delimiterSpacing: true } }, "a.md": "#  a\n", "a.js": "f(a);\n" },
    "2.2",
  );
  const { status, output } = box.run("format --verbose a.js a.md");
  expect([status, output]).toEqual([0, expect.stringContaining("cannot follow `formatter.delimiterSpacing`")]);
  expect(output).toMatch(/Passed over:\s+- a\.md/);
});
