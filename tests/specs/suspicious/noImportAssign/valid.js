// should not generate diagnostics
import { limits } from "./limits.js";
limits.retries += 1;
