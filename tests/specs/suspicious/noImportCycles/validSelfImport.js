// should not generate diagnostics
import * as ownExports from "./validSelfImport.js";
