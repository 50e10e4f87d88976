// should not generate diagnostics
on("click", function () { later(() => this.close()); });
on("call", function () { return arguments.length; });
on("render", function () { return <this.View />; });
on("typed", function (this: Dialog) {});
on("named", function retry() {});
on("lazy", function* () {});
const shape = { area() {} };
new (function () {})();
class FromAFunction extends function () {} {}
