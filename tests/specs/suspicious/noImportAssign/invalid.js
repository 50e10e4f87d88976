import { retries } from "./limits.js";
retries += 1;
import * as paths from "./paths.js";
[paths] = layouts;
