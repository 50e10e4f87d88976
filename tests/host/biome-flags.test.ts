import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { sandbox } from "./sandbox.js";

const BIOME = createRequire(import.meta.url).resolve("@biomejs/biome/bin/biome");
/** These choose a mode, or exclude one another, and have tests of their own. */
const MODES =
  /^--(help|watch|staged|changed|since|stdin-file-path|suppress|reason|config-path|only|skip|reporter(-file)?)$/;

test.each(["check", "lint", "format", "ci"])("%s accepts every flag that Biome's does", (command) => {
  const help = execFileSync(process.execPath, [BIOME, command, "--help"], { encoding: "utf8" });
  const flags = [...help.matchAll(/^ {8}(--[a-z-]+)(?:=(?:<([\w-]+)|(\w+)))?/gm)]
    .filter(([, name]) => !MODES.test(name))
    .map(([, name, choice, placeholder]) => [name, choice ?? (placeholder && "2")].filter(Boolean).join("="));
  expect(flags.length).toBeGreaterThan(30);
  const { stdout, stderr } = sandbox({ "a.js": "" }).run([command, "a.js", ...flags]);
  expect(stdout, stderr).toMatch(/(Checked|Formatted) 1 file/);
});
