/* should not generate diagnostics */
import React from "react";
export const rule = <hr />;
