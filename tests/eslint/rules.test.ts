import { expect, test } from "vitest";
import { only, sandbox } from "../host/sandbox.js";
import { configuration, ENABLED, eslintProject, withOwnRule } from "./project.js";

const WITH_PARSER = 'import parser from "@typescript-eslint/parser";';
const NO_CONSOLE = configuration('{ rules: { "no-console": "warn" } }');

test.each(["eslint", "eslint-9"])("%s runs core and inline rules under all kinds of comments", (eslint) => {
  const project = eslintProject(
    {
      "eslint.config.mjs": configuration(
        `{ ignores: ["built/"] }, { settings: { name: "marker" }, rules: { "no-undef": "error", "no-unreachable": "warn" } },
        ${withOwnRule("(context) => ({ [`Identifier[name=\u0024{context.settings.name}]`]: (node) => context.report({ node, message: 'No.' }) })")}`,
      ),
      "a.js": `/* global marker */ /* eslint eqeqeq: 2 */
marker == unknown;
marker; // eslint-disable-line team/own
// ecotone-ignore eslint/no-undef: it comes later
later;
// ecotone-ignore eslint/no-undef: it is gone
throw 1; 2; // eslint-disable-line no-undef`,
      "built/b.js": "unknown;",
      "c.js": "let = = 1;",
    },
    eslint,
  );
  expect(project.found()).toEqual([
    "a.js:2:1 eslint/team/own",
    "a.js:2:8 eslint/eqeqeq",
    "a.js:2:11 eslint/no-undef",
    "a.js:6:1 suppressions/unused",
    "a.js:7:10 eslint/no-unreachable",
    "a.js:7:13 eslint/directive",
    "c.js:1:1 parse",
  ]);
  expect(project.found("--only=eslint/team a.js")).toEqual(["a.js:2:1 eslint/team/own"]);
  expect(project.run("lint --skip=eslint a.js").status).toBe(0);
});

test("ESLint 10 takes the nearest configuration, ESLint 9 that of the working directory, and both a named one", () => {
  const files = {
    "eslint.config.mjs": NO_CONSOLE,
    "inner/eslint.config.ts": configuration('{ rules: { "no-debugger": "warn" as string } }'),
    "inner/a.js": "console.log(); debugger;",
  };
  expect(eslintProject(files).found()).toEqual(["inner/a.js:1:16 eslint/no-debugger"]);
  expect(eslintProject(files, "eslint-9").found()).toEqual(["inner/a.js:1:1 eslint/no-console"]);
  const named = { "ecotone.json": only({}, { eslint: { enabled: true, configPath: "eslint.config.mjs" } }) };
  expect(eslintProject({ ...files, ...named }).found()).toEqual(["inner/a.js:1:1 eslint/no-console"]);
});

test("rules that need types or TypeScript's own tree, and processors, take the faithful path", () => {
  const rule = `(context) => ({ CallExpression(node) {
    const { program, esTreeNodeToTSNodeMap } = context.sourceCode.parserServices;
    const twin = esTreeNodeToTSNodeMap.get(node), checker = program?.getTypeChecker();
    context.report({ node, message: checker?.typeToString(checker.getTypeAtLocation(twin)) ?? twin.getText() });
  } })`;
  const project = eslintProject({
    "eslint.config.mjs": configuration(
      `{ files: ["*.ts"], languageOptions: { parser }, ...${withOwnRule(rule)} },
      { files: ["typed.ts"], languageOptions: { parserOptions: { project: true, tsconfigRootDir: import.meta.dirname } } },
      { files: ["*.txt"], processor: { preprocess: (text) => [{ text, filename: "0.js" }], postprocess: (lists) => lists.flat() } },
      { rules: { "no-debugger": "warn" } }`,
      WITH_PARSER,
    ),
    "tsconfig.json": { compilerOptions: { lib: ["es5"], types: [] } },
    "typed.ts": "parseInt('1');",
    "untyped.ts": "parseInt('2');",
    "notes.txt": "debugger;",
    "picture.png": new Uint8Array([0x89, 0, 0, 0xff]),
  });
  const { output } = project.run("lint --profile-rules");
  expect(output.match(/(?<=[×!] ).*/g)).toEqual(["Unexpected 'debugger' statement.", "number", "parseInt('2')"]);
  expect(output).toMatch(/ 2 {2}eslint\/team\/own \(faithful path\)\n/);
  expect(output).toMatch(/ {2}eslint\/no-debugger\n/);

  project.write({ "typed.ts": "let a = parseFloat('1');;\nexport {};" });
  project.write({ "eslint.config.mjs": project.read("eslint.config.mjs").replace("no-debugger", "no-extra-semi") });
  expect(project.run("lint --write typed.ts", { env: { CI: "true" } }).output).toMatch(/× number\n.*'1'\);\n/s);
});

test("fixes are made as ESLint makes them, and one that does harm is withheld", () => {
  const unclosed = `(context) => ({ "Literal[value=7]": (node) =>
    context.report({ node, message: "Seven.", fix: (fixer) => fixer.replaceText(node, "(") }) })`;
  const project = eslintProject({
    "eslint.config.mjs": configuration(
      `{ files: ["*.js"], rules: { "no-var": 2, "prefer-const": 2, "spaced-comment": 2 } },
      ${withOwnRule(unclosed, '{ fixable: "code" }')}`,
    ),
    "a.js": "\ufeff//close\r\nvar a = 7; export { a }; // eslint-disable-line no-console\r\n",
  });
  const { output } = project.run("lint --write");
  expect(project.read("a.js")).toBe("\ufeff// close\r\nconst a = 7; export { a };  \r\n");
  expect(output).toContain("ESLint's fix was withheld, since it would have left code that does not parse.");
});

test("findings can be suppressed and recorded", () => {
  const project = eslintProject({
    "eslint.config.mjs": NO_CONSOLE,
    "a.js": "console.log();\n",
    "b.js": "console.log();",
  });
  project.run("lint --suppress --reason=old a.js");
  expect(project.read("a.js")).toBe("// ecotone-ignore eslint/no-console: old\nconsole.log();\n");
  expect(project.found()).toEqual(["b.js:1:1 eslint/no-console"]);
  project.run("baseline");
  expect(project.found()).toEqual([]);
});

test("a built-in rule heeds the comments for the rule that it stands in for, once ESLint is enabled", async () => {
  const rules = { suspicious: { noDebugger: "error" } };
  const project = eslintProject({
    "ecotone.json": only(rules),
    "eslint.config.mjs": configuration("{}"),
    "a.js": `debugger; // eslint-disable-line no-alert, "no-debugger" -- why
      debugger; // eslint-disable-line no-alert
      /* eslint-disable */ debugger;
      /* eslint-enable no-debugger */ debugger;`,
  });
  expect(await project.lint()).toHaveLength(4);
  project.write({ "ecotone.json": only(rules, { eslint: { enabled: true } }) });
  expect(await project.lint({ skip: ["eslint"] })).toEqual(["a.js:2 noDebugger error", "a.js:4 noDebugger error"]);
});

test("what keeps ESLint from running is an error that names the cause", () => {
  const failure = (project) => {
    const { status, output } = project.run("lint");
    return status === 1 ? output : "";
  };
  const source = { "a.js": "a;" };
  const uninstalled = sandbox({ ...source, "ecotone.json": ENABLED, "eslint.config.mjs": NO_CONSOLE });
  expect(failure(uninstalled)).toContain("The package `eslint` is not installed.");
  expect(failure(eslintProject(source))).toContain("has no eslint.config.js");
  expect(failure(eslintProject({ ...source, ".eslintrc.json": {} }))).toContain(
    "@eslint/migrate-config .eslintrc.json",
  );
  const withEntry = (entry) => eslintProject({ ...source, "eslint.config.mjs": configuration(entry) });
  expect(failure(withEntry('{ rules: { eqeqeq: [2, "never ever"] } }'))).toMatch(/eslint\.config\.mjs.*"never ever"/s);
  expect(failure(withEntry(withOwnRule("() => ({ Identifier() { throw new Error('Oh.'); } })")))).toContain(
    "The ESLint rule team/own failed on this file: Oh.",
  );
});
