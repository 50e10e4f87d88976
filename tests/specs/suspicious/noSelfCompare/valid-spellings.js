// should not generate diagnostics
0xff === 255;
1.0 === 1;
"\x41" === "A";
