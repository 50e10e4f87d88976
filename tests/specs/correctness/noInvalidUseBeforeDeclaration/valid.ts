// should not generate diagnostics
export { price };
let copy: typeof price;
class Cart { total = price; static empty = new Cart(); }
const price = start();
function start() {}
