import { ruleTests } from "ecotone/testing";
import { test } from "vitest";
import { builtinPlugins } from "../rules/registry.generated.js";

for (const plugin of builtinPlugins) {
  for (const { name, run } of ruleTests(plugin, new URL("..", import.meta.url))) test(name, run);
}
