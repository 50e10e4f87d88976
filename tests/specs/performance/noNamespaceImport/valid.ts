// should not generate diagnostics
import { addDays } from "./dates.js";

import type * as shapes from "./shapes.js";
