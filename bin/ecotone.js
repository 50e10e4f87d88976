#!/usr/bin/env node
// The bundle requires ES modules, which is what decides the range.
if (process.features.require_module) {
  require("../dist/cli/launch.cjs");
} else {
  console.error(`Ecotone needs Node ${require("../package.json").engines.node}, and this is ${process.version}.`);
  process.exitCode = 1;
}
