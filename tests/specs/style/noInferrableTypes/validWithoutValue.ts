/* should not generate diagnostics */
let count: number;
