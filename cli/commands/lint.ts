import { fileCommand } from "../file-command.js";
import { baselineFlags, localFlags, ruleFlags, suppressFlags, unsafeFlags } from "../flags/flags.js";

export default fileCommand("lint", {
  ...localFlags,
  ...unsafeFlags,
  ...suppressFlags,
  ...ruleFlags,
  ...baselineFlags,
});
