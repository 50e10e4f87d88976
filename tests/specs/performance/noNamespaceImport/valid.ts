// should not generate diagnostics
import { addDays } from "./dates.js";

import type * as shapes from "./shapes.js";
import besideADefault, * as colours from "./colours.js";
