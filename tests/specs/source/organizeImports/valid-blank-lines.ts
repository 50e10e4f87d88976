/* should not generate diagnostics */
import axis from "axis";

import plot from "plot";
export const declaredBelowImports = 1;
export { plot };
export const secondDeclaration = 2;
