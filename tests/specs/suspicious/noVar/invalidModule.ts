export var exported = 1;
export { exportedAbove };
var exportedAbove = 1;
type NamedAbove = typeof typedAbove;
var typedAbove = 1;
var require = createRequire();
namespace Shop { var inNamespace = 1; }
