/* should not generate diagnostics */
export const untagged = 1;
