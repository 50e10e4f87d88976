/* should not generate diagnostics */
import { forwardRef } from "react";
export const Field = forwardRef(render);
