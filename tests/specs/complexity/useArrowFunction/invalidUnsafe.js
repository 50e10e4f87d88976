export const Ledger = function () {};
const create = function () { return {}; };
exports.Store = create;
storage.mockImplementation(function () { return {}; });
new Proxy(function () {}, traps);
run(function () { return eval("this"); });
module.exports = function (options) { return { options }; };
