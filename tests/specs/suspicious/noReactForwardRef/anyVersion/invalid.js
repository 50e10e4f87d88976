import { forwardRef } from "react";
export const Field = forwardRef(render);
