import { createRequire } from "node:module";
import { dirname } from "node:path";

/** The folder of the running Ecotone, bundled or not. The templates and the built-in rules' pages ship in it. */
export const packageRoot: string = dirname(createRequire(import.meta.url).resolve("ecotone/package.json"));
