// should not generate diagnostics
names = { 16: "sixteen", 2.5: "half", [0xff]: "mask" };
names = { not_a_number: 1, "1_000": "a string" };
const { 0x10: inAPattern } = names;
