// should not generate diagnostics
import React from "react";
const Lamp = (React.forwardRef as Forward)((props, ref) => null);
