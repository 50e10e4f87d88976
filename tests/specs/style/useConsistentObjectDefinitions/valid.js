// should not generate diagnostics
const order = { total, pay() {} };
const tree = { walk: function visit() {}, size: () => 1, __proto__: __proto__ };
const hiddenByParentheses = { total: (total), pay: (function () {}) };
const computedKey = { [total]: total };
const quotedKey = { "total": total };
const accessors = { get due() { return 1; }, set due(value) {} };
const { inPattern: inPattern } = order;
