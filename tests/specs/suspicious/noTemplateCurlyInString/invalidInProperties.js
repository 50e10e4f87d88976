const inValue = { greeting: "Hello ${name}" };
const inComputedKey = { ["${prefix}-id"]: 1 };
