const registry = { hasOwnProperty: (name) => names.has(name) };
registry.hasOwnProperty("a");
Object.hasOwn = (value, key) => Object.prototype.hasOwnProperty.call(value, key);
