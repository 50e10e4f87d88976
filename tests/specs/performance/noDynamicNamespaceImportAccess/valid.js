// should not generate diagnostics
import * as icons from "./icons.js";
const icon = icons.sizes[name];
import { notANamespace } from "./icons.js";
notANamespace[name];
asAKey[icons];
icons[onlyAssigned] = icon;
