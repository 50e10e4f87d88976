import { fileCommand } from "../options/file-command.js";
import { localFlags } from "../options/flags.js";

export default fileCommand("format", "Check or, with --write, apply formatting", localFlags);
