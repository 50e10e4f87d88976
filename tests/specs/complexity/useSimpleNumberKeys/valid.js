// should not generate diagnostics
names = { 16: "sixteen", 2.5: "half", [0xff]: "mask" };
