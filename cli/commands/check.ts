import { fileCommand } from "../file-command.js";
import { baselineFlags, checkFlags, localFlags, ruleFlags, unsafeFlags } from "../flags/flags.js";

export default fileCommand("check", {
  ...localFlags,
  ...unsafeFlags,
  ...checkFlags,
  ...ruleFlags,
  ...baselineFlags,
});
