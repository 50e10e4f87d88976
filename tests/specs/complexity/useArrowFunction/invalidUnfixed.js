shapes.circle = function () {};
shapes.circle.prototype.sides = 0;

const socket = mock(function () { return { open: true }; });
new socket();

const original = function () {};
const alias = fallback ?? original;
class Derived extends alias {}

const { parser: chosen } = { parser: function () {} };
Reflect.construct(chosen, []);

const base = function () {};
util.inherits(Child, base);

function define() { return function () {}; }
const defined = define();
value instanceof defined;

function build(kind) { return new kind(); }
build(function () {});

for (const each of [function () {}]) new each();
const commentSpansLines = async function /* from
  disk */ () {};
