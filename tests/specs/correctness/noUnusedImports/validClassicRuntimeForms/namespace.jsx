/* should not generate diagnostics */
import * as React from "react";
