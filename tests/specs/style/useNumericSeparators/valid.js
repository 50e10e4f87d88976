// should not generate diagnostics
const day = 86_400_000;
const others = [4096, 0xff, 0.1234];
