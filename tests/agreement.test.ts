import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { compareFindings } from "../scripts/agreement/comparison.js";
import { only, sandbox } from "./host/sandbox.js";

const agreement = (...args) =>
  spawnSync(process.execPath, ["--import=tsx", "scripts/agreement.ts", ...args], { encoding: "utf8" }).stdout;

test("a finding agrees with one other at most, and only if all four parts are the same", () => {
  const base = { path: "a.js", line: 1, category: "lint/style/useConst", severity: "error" };
  const others = [{ path: "b.js" }, { line: 2 }, { category: "parse" }, { severity: "warning" }];
  const onlyEcotone = others.map((other) => ({ ...base, ...other }));
  expect(compareFindings([base, base], [base, ...onlyEcotone])).toEqual({ agreed: 1, onlyPeer: [base], onlyEcotone });
});

test("a directory is compared under the documented configurations, or under its own", () => {
  const project = sandbox({
    "biome.json": only({ complexity: { noExtraBooleanCast: "error" }, suspicious: { noDebugger: "error" } }),
    "local-boolean.js": "debugger;\nexport const check = (Boolean, value) => (Boolean(value) ? 1 : 2);\n",
  });
  expect(agreement(project.root)).toMatch(/^Recommended: \d[\s\S]*^All: \d/m);
  expect(
    agreement(project.root, "--own", "--list")
      .split("\n")
      .map((line) => line.trim()),
  ).toEqual([
    "Its own configuration: 50.00% of 2 findings agree. Biome has 2.",
    "1 only in Biome: lint/complexity/noExtraBooleanCast",
    "local-boolean.js:2 lint/complexity/noExtraBooleanCast error",
    "",
  ]);
});
