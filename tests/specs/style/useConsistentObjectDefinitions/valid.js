// should not generate diagnostics
const order = { total, pay() {} };
const tree = { walk: function visit() {}, size: () => 1, __proto__: __proto__ };
