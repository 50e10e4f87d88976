import { fileCommand } from "../file-command.js";
import { baselineFlags, localFlags, ruleFlags, suppressFlags, unsafeFlags } from "../flags/flags.js";

export default fileCommand("lint", "Run the lint rules", {
  ...localFlags,
  ...unsafeFlags,
  ...suppressFlags,
  ...ruleFlags,
  ...baselineFlags,
});
