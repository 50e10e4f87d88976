// should not generate diagnostics
declare const count: number;
if (count + "px") resize();
if (1n << 2n) resize();
