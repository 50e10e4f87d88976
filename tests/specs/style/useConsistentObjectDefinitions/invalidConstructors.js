const unfixed = { stack: function () {}, "__proto__": function () {} };
new unfixed.stack();

export const unsafe = { Ledger: function () {}, constructor: function () {} };

export const safe = { total: function () { return this.sum; }, Load: async function () {} };
