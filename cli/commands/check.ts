import { fileCommand } from "../file-command.js";
import { baselineFlags, checkFlags, localFlags, ruleFlags, unsafeFlags } from "../flags/flags.js";

export default fileCommand("check", "Run the lint rules, the assists and the formatter", {
  ...localFlags,
  ...unsafeFlags,
  ...checkFlags,
  ...ruleFlags,
  ...baselineFlags,
});
