type Box<Value extends unknown = string> = { value: Value };
const wrap = <Value extends any>(value: Value) => [value];
