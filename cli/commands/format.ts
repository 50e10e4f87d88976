import { fileCommand } from "../file-command.js";
import { localFlags } from "../flags/flags.js";

export default fileCommand("format", localFlags);
