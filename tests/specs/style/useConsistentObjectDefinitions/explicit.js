const order = { total, async *[key]() {}, pay() { super.pay(); }, get due() { return 1; } };
