// should not generate diagnostics
import type { Stats } from "node:fs";

import { type Server } from "http";
import { join } from "pathe";
const notAPlainString = require(`os`);
