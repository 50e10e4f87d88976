import { fileCommand } from "../options/file-command.js";
import { localFlags, ruleFlags, unsafeFlags } from "../options/flags.js";

export default fileCommand("lint", "Run the lint rules", {
  write: localFlags.write,
  ...unsafeFlags,
  ...ruleFlags,
});
