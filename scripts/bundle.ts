// Writes the bundle in dist/. Rolldown's own command would list every chunk, on each install too.
import { type BuildOptions, build } from "rolldown";
import config from "../rolldown.config.js";

await build({ ...(config as BuildOptions), logLevel: "warn" });
