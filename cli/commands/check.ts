import { fileCommand } from "../options/file-command.js";
import { baselineFlags, checkFlags, localFlags, ruleFlags, unsafeFlags } from "../options/flags.js";

export default fileCommand("check", "Run the lint rules, the assists and the formatter", {
  ...localFlags,
  ...unsafeFlags,
  ...checkFlags,
  ...ruleFlags,
  ...baselineFlags,
});
