/* should not generate diagnostics */
import { h } from "./view.js";
export const rule = <hr />;
