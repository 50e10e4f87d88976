// should not generate diagnostics
import * as icons from "./icons.js";
const icon = icons.sizes[name];
