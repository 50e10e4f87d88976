/* should not generate diagnostics */
import React from "./react-shim.js";
