names = { 0b11: "three", 0o17() {}, 1_000: "thousand", 7n: "seven" };
