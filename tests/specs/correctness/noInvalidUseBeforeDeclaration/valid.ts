// should not generate diagnostics
export { price };
let copy: typeof price;
class Cart { total = price; static empty = new Cart(); }
const price = start();
function start() {}
use(hoistedImport, ambient);
import { hoistedImport } from "./prices.js";
declare const ambient: number;
function alsoAFunction() { use(hoisted); var hoisted; function hoisted() {} }
function betweenTwoVars() { var repeated = 1; use(repeated); var repeated = 2; }
@Register(() => Decorated, Decorated) class Decorated {}
