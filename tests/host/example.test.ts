import { appendFileSync, cpSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { filesUnder } from "../../scaffold/project/folders.js";
import { sandbox } from "./sandbox.js";

test("the example lints with its own plugin, passes its specs, and is generated and formatted", () => {
  const project = sandbox();
  cpSync(new URL("../../examples/shop", import.meta.url), project.root, { recursive: true });
  expect(project.run("gen").stdout.replace("Wrote lint/schema.json", "")).not.toContain("Wrote");
  expect(project.run("test")).toMatchObject({ status: 0, output: expect.stringContaining("all passed") });

  const { status, stdout } = project.run("check --reporter=json");
  expect(JSON.parse(stdout).diagnostics.map(({ location, category }) => `${location.path} ${category}`)).toEqual([
    "src/Basket.tsx lint/shop/useTranslatedText",
    "src/Instalments.tsx lint/shop/noServerImports",
    "src/Instalments.tsx lint/shop/noMoneyDivision",
    "src/coupon.ts lint/style/useConst",
    "src/coupon.ts lint/shop/noAmbientClock",
  ]);
  expect(status).toBe(0);
});

test("the example passes its specs in a checkout to which Git has added carriage returns", () => {
  const project = sandbox();
  cpSync(new URL("../../examples/shop", import.meta.url), project.root, { recursive: true });
  project.run("gen");
  for (const path of filesUnder(project.root)) writeFileSync(path, readFileSync(path, "utf8").replaceAll("\n", "\r\n"));
  expect(project.run("test")).toMatchObject({ status: 0, output: expect.stringContaining("all passed") });
  expect(project.run("gen --check").status).toBe(0);

  const spec = filesUnder(project.path("lint/tests")).find((path) => /invalid\.tsx?$/.test(path));
  appendFileSync(spec, "// more\r\n");
  expect(project.run("test", { env: { CI: "" } }).output).toMatch(/^\s*\+\/\/ more$/m);
  project.run("snapshots accept");
  expect(project.run("test").status).toBe(0);
});
