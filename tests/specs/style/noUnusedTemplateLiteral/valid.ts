/* should not generate diagnostics */
type InAType = `orders`;
