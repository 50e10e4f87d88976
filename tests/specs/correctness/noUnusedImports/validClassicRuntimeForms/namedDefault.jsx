/* should not generate diagnostics */
import { default as React } from "react";
