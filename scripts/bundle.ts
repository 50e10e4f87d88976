// Writes the bundle in dist/. Rolldown's own command would list every chunk, on each install too.
import { build } from "rolldown";
import config from "../rolldown.config.js";

await build({ ...config, logLevel: "warn" });
