shapes.area = function () { return 0; };
export const Badge = function () { return <b />; };
export const GET = async function () {};
const Twice = function (n) { return n * 2; };
Twice(2);
const Model = Base.extend({ describe: function () { return "model"; } });
new Model(function () {});
const Wrapped = (function () { return class {}; })();
new Wrapped();
