import { fileCommand } from "../file-command.js";
import { baselineFlags, checkFlags, ruleFlags } from "../flags/flags.js";

export default fileCommand("ci", {
  ...checkFlags,
  ...ruleFlags,
  ...baselineFlags,
});
