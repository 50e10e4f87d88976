const limits = { 100000: 200000 };
const computedKey = { [100000]: "limit" };
