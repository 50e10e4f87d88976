names = { 0b11: "three", 0o17() {}, 1_000: "thousand", 7n: "seven" };
octal = { 0o12: "ten" };
unfixedTooLarge = { 9007199254740993n: "not exact as a number" };
