// should not generate diagnostics
const masks = { 0xff: "low byte", 1e3: "thousand" };
