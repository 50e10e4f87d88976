/* should not generate diagnostics */
export const up = 0;
