customElements.define("plain-tag", function () {});
window.customElements.define("window-tag", function () {});

function build(Base = Object) { return new Base(); }
build(function () {});

byDynamicKey[name] = function () {};
new byDynamicKey[wanted]();

const asserted = function () {} as any;
new asserted();

const spreadKinds = { spread: function () {} };
const kinds = { listed: function () {}, ...spreadKinds };
new kinds[wanted]();

const bound = function () {}.bind(null);
new bound();

const wrapped = library.wrap(function () {});
new wrapped();

declare function decorate(base: unknown): any;
const decorated = decorate(function () {});
new decorated();
