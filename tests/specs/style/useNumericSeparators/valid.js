// should not generate diagnostics
const day = 86_400_000;
const others = [4096, 0xff, 0.1234];
const notNumbers = ["86400000", /86400000/];
