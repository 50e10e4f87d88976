export const needsAComma = <Value extends unknown>(value: Value) => [value];
