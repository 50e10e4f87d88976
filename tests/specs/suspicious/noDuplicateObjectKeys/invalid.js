const box = { width: 4, height: 2, width: 6 };
use({ get size() {}, ["size"]: 1 }, { 0x10: "a", 16: "b" });
