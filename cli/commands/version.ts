import manifest from "../../package.json" with { type: "json" };
import { defineCommand } from "../command.js";

export default defineCommand({
  run: () => console.log(manifest.version),
});
