// should not generate diagnostics
0xff === 255;
