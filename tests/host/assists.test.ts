import { expect, test } from "vitest";
import { sandbox } from "./sandbox.js";

test("two assists that sort package.json settle on one order, and leave its export conditions alone", () => {
  const project = sandbox({
    "biome.json": {
      formatter: { enabled: false },
      assist: { actions: { source: { useSortedKeys: "on", useSortedPackageJson: "on" } } },
    },
    "package.json": { license: "MIT", exports: { node: "./n.js", browser: "./b.js" }, name: "till", author: "Shop" },
  });
  expect(project.run("check --write package.json").status).toBe(0);
  const manifest = JSON.parse(project.read("package.json"));
  expect(Object.keys(manifest)).toEqual(["name", "license", "author", "exports"]);
  expect(Object.keys(manifest.exports)).toEqual(["node", "browser"]);
  expect(project.run("check package.json").status).toBe(0);
});
