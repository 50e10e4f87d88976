const drivers = new Map();
drivers.set("memory", function () {});
new (drivers.get(name))();

const shapes = [];
shapes.push(function () {});
new shapes[0]();

const listeners = [];
listeners.push(function () { notify(); });
