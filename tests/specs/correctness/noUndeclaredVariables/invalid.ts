const total = subtotal + 5;

counter = 1;
const outside = () => arguments;
const libraryTypeAsValue = Partial;
interface Keyed { [computedKey]: string }
function inAFunction() { return notArguments; }
const experimentalGlobal = viewport;
const notAStoreOutsideSvelte = $total;
