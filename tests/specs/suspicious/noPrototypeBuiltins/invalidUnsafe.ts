const has = <T>(value: T) => Object.prototype.hasOwnProperty.call(value, "id");
const maybe = (value?: object) => Object.prototype.hasOwnProperty.call(value, "id");
const text = (value: string) => value.hasOwnProperty("length");
const stillSafe = (value: Record<string, number>) => Object.prototype.hasOwnProperty.call(value, "id");
const part = (value: Partial<{ meta: object }>) => Object.prototype.hasOwnProperty.call(value.meta, "id");
