import { createRequire } from "node:module";
import { dirname } from "node:path";
import manifest from "../package.json" with { type: "json" };

/** Tells this code from any other, even of the same version. The bundler puts a hash of all the code here. */
export const BUILD = `${manifest.version} ECOTONE_BUILD_ID node ${process.versions.node}`;

/** The folder of the running Ecotone, bundled or not. The templates and the built-in rules' pages ship in it. */
export function packageDirectory(): string {
  return dirname(createRequire(import.meta.url).resolve("ecotone/package.json"));
}
