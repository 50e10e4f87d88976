// Writes docs/reference/ and tests/public-api.snap from the declarations in dist/.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { describePublicApi } from "./public-api/outputs.js";

for (const [path, text] of describePublicApi(".")) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
