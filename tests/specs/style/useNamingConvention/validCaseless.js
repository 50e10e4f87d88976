/* should not generate diagnostics */
const 合計 = 0;
