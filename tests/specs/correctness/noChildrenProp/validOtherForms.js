/* should not generate diagnostics */
import { createElement } from "react";
createElement(Panel, { title, children });
createElement(Panel, { children() {} });
createElement(Panel, { get children() { return rows; } });
createElement(Panel, ({ children: rows }));
