import { spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import fc from "fast-check";
import { expect, test } from "vitest";
import { FUNCTIONAL_UTILITIES, STATIC_UTILITIES, VARIANTS } from "../../rules/js/shared/tailwind/defaults.generated.js";
import { wordsOf } from "../../rules/js/shared/words.js";
import { only, sandbox } from "./sandbox.js";

const BIOME = createRequire(import.meta.url).resolve("@biomejs/biome/bin/biome");

const sorting = (tailwind = {}) =>
  only({ nursery: { useTailwindSortedClasses: { level: "error", fix: "safe" } } }, { tailwind });
const color = (name) => `@theme { --color-${name}: teal; }\n`;
/** A line is out of order exactly when its colour is known. */
const uses = (...names) => names.map((name) => `cn("bg-${name} flex");\n`).join("");
const found = (file, ...lines) => lines.map((line) => `${file}:${line} useTailwindSortedClasses error`);

test("the order is the Biome binary's", () => {
  const values = wordsOf("2 1.5 1/3 40% sm teal-700 white/20 none auto [3px] [#abc] [url(a)] (--a) odd");
  const utility = fc.oneof(
    fc.constantFrom(...Object.values(STATIC_UTILITIES).flatMap(wordsOf)),
    fc.tuple(fc.constantFrom(...Object.keys(FUNCTIONAL_UTILITIES)), fc.constantFrom(...values)).map((p) => p.join("-")),
  );
  const variant = fc
    .tuple(fc.constantFrom(...wordsOf(VARIANTS), "md", "[&>a]"), fc.constantFrom("hover", "lg", "[9px]"))
    .map(([name, value]) => `${name.replace(/(?<=-)\*$/, value)}:`);
  const name = fc.tuple(fc.array(variant, { maxLength: 2 }), utility).map((parts) => parts.flat().join(""));
  const lists = fc.sample(fc.array(name, { minLength: 2, maxLength: 10 }), { numRuns: 1000, seed: 1 });
  const files = Object.fromEntries(
    Array.from({ length: 50 }, (_, file) => [
      `${file}.js`,
      lists
        .slice(file * 20, file * 20 + 20)
        .map((list) => `cn("${list.join(" ")}");\n`)
        .join(""),
    ]),
  );
  const [ours, theirs] = [1, 2].map(() => sandbox({ "biome.json": sorting(), ...files }));
  expect(ours.run("lint --write").status).toBe(0);
  expect(spawnSync(process.execPath, [BIOME, "lint", "--write"], { cwd: theirs.root }).status).toBe(0);
  expect(Object.keys(files).map(ours.read)).toEqual(Object.keys(files).map(theirs.read));
  expect(ours.read("0.js")).not.toBe(files["0.js"]);
});

test("imports are followed into files, packages and aliases, and round a circle", async () => {
  const imports = ["./near", "kit", "plain/extra.css", "@/aliased.css", "./lost.css", "./other.pcss", "script"];
  const project = sandbox({
    "biome.json": sorting({ stylesheet: "css/main.css" }),
    "package.json": {},
    "tsconfig.json": { compilerOptions: { paths: { "@/*": ["./css/*"] } } },
    "css/main.css": `${imports.map((name) => `@import "${name}";\n`).join("")}@import url("./url.css");`,
    "css/near.css": `@import "./main.css";\n${color("near")}`,
    "css/aliased.css": color("aliased"),
    "css/other.pcss": color("other"),
    "css/url.css": color("url"),
    "node_modules/kit/package.json": { exports: { import: "./index.js", style: "./kit.css" } },
    "node_modules/kit/kit.css": color("kit"),
    "node_modules/plain/extra.css": color("plain"),
    "node_modules/script/package.json": { main: "index.js" },
    "node_modules/script/index.js": color("script"),
    "a.js": uses("near", "kit", "plain", "aliased", "other", "url", "script"),
  });
  expect(await project.lint()).toEqual(found("a.js", 1, 2, 3, 4));
});

test("a sheet that is imported again applies again, however often", async () => {
  const chain = Array.from({ length: 40 }, (_, n) => [`${n}.css`, `@import "./${n + 1}.css";\n`.repeat(2)]);
  const project = sandbox({
    "biome.json": sorting({ stylesheet: "main.css" }),
    "main.css": '@import "./0.css";\n@theme { --color-*: initial; }\n@import "./0.css";\n',
    ...Object.fromEntries(chain),
    "40.css": color("deep"),
    "a.js": uses("deep", "white"),
  });
  expect(await project.lint()).toEqual(found("a.js", 1));
});

test("as in Biome, no sheet outside the project is read", async () => {
  const project = sandbox({
    "app/biome.json": sorting({ stylesheet: "main.css" }),
    "app/package.json": {},
    "app/main.css": `@import "../above.css";\n@import "linked/a.css";\n${color("own")}`,
    "app/a.js": uses("above", "linked", "own"),
    "above.css": color("above"),
    "linked/a.css": color("linked"),
  });
  mkdirSync(project.path("app/node_modules"));
  symlinkSync(project.path("linked"), project.path("app/node_modules/linked"), "junction");
  const { stdout } = project.run("lint --reporter=json", { cwd: "app" });
  expect(JSON.parse(stdout).diagnostics.map(({ location }) => location.start.line)).toEqual([3]);
});

test("the path starts from the configuration that sets it or extends the file that does", async () => {
  const folders = ["", "shared/", "heir/", "own/"];
  const project = sandbox({
    "biome.json": { extends: ["./shared/base.json"] },
    "shared/base.json": sorting({ stylesheet: "main.css" }),
    "heir/biome.json": { extends: "//" },
    "own/biome.json": { extends: "//", tailwind: { stylesheet: "main.css" } },
    ...Object.fromEntries(folders.map((folder, index) => [`${folder}main.css`, color(`c${index}`)])),
    "heir/a.js": uses("c0", "c1", "c2", "c3"),
    "own/a.js": uses("c0", "c1", "c2", "c3"),
  });
  expect(await project.lint()).toEqual([...found("heir/a.js", 1), ...found("own/a.js", 4)]);
});

test("a missing style sheet is named, and the defaults apply", async () => {
  const project = sandbox({ "biome.json": sorting({ stylesheet: "lost.css" }), "a.js": 'cn("p-4 flex");' });
  expect(project.run("lint a.js").stderr).toMatch(/biome\.json:\d+.*`lost\.css` cannot be found/s);
  expect(await project.lint()).toEqual(found("a.js", 1));
});

test("naming a style sheet allows Tailwind's directives, unless they are switched off", async () => {
  const configuration = sorting({ stylesheet: "main.css" });
  const project = sandbox({ "biome.json": configuration, "main.css": color("sea") });
  expect(await project.lint()).toEqual([]);
  project.write({ "biome.json": { ...configuration, css: { parser: { tailwindDirectives: false } } } });
  expect(await project.lint()).toEqual(["main.css:1 parse error"]);
});

test("cached results follow an edit to an imported sheet, and an install", () => {
  const project = sandbox({
    "biome.json": sorting({ stylesheet: "main.css" }),
    "package.json": {},
    "main.css": '@import "./colors.css";\n@import "kit";\n',
    "colors.css": "",
    "node_modules/.keep": "",
    "a.js": uses("sea"),
    "b.js": uses("sea", "kit"),
  });
  const count = () => JSON.parse(project.run("lint --reporter=json").stdout).diagnostics.length;
  expect(count()).toBe(0);
  project.write({ "colors.css": color("sea") });
  expect(count()).toBe(2);
  project.write({ "node_modules/kit/package.json": { main: "kit.css" }, "node_modules/kit/kit.css": color("kit") });
  expect(count()).toBe(3);
});
