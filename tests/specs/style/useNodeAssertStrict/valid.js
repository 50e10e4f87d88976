// should not generate diagnostics
import { equal } from "node:assert/strict";
