import { fileCommand } from "../options/file-command.js";
import { baselineFlags, localFlags, ruleFlags, suppressFlags, unsafeFlags } from "../options/flags.js";

export default fileCommand("lint", "Run the lint rules", {
  ...localFlags,
  ...unsafeFlags,
  ...suppressFlags,
  ...ruleFlags,
  ...baselineFlags,
});
