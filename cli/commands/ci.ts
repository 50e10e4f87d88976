import { fileCommand } from "../file-command.js";
import { baselineFlags, checkFlags, ruleFlags } from "../flags/flags.js";

export default fileCommand("ci", "Like check, but never writes, and annotates on GitHub Actions", {
  ...checkFlags,
  ...ruleFlags,
  ...baselineFlags,
});
