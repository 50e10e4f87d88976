// should generate diagnostics
users.map(function (user) { return user.name; });
const wrap = async function <T>(value: T): Promise<object> { return { value }; };
(function () { start(); })();
const fallback = given || function(){};
const explained = function ()
{
  // Nothing is ready yet.
  return false;
};
const Point = function () {};
new Point();
const twoTypeParameters = function <Key, Value>(key: Key, value: Value) {};
const constrained = function <Value extends object>(value: Value) {};
const hasAComma = function <Value,>(value: Value) {};
