const wrap = <Value extends unknown>(value: Value) => [value];
