/* should not generate diagnostics */
import { createElement } from "react";
createElement("section", { dangerouslySetInnerHTML: markup, children });
