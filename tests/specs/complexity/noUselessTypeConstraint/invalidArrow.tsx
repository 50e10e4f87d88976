const wrap = <Value extends unknown>(value: Value) => [value];
const hasADefault = <Value extends unknown = string>(value: Value) => [value];
const hasAComma = <Value extends unknown,>(value: Value) => [value];
const hasAnother = <Key, Value extends unknown>(key: Key, value: Value) => [key, value];
function notAnArrow<Value extends unknown>(value: Value) {}
