const order = { total: total };
const feed = { [key]: async function* (from) {} };
const computedProto = { [__proto__]: function () {} };
const computedProtoString = { ["__proto__"]: function () {} };
const superOfNestedClass = { make: function () { return class extends Base { run() { super.run(); } }; } };
