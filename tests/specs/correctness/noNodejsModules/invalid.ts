import { readFile } from "node:fs/promises";

export { join } from "path";
use(require("os"), import("node:test"));
