#!/usr/bin/env node
// The range is that in which Node can require an ES module.
const [major, minor] = process.versions.node.split(".").map(Number);
if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) {
  require("../dist/cli/launch.cjs");
} else {
  console.error(`Ecotone needs Node ${require("../package.json").engines.node}, and this is ${process.versions.node}.`);
  process.exitCode = 1;
}
