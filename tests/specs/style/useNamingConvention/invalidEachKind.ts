import * as money from "./money.js";
import { round as nearest } from "./round.js";
export * as taxes from "./taxes.js";
export { nearest as closest };
class Till {
  cash = 0;
  get total() { return 0; }
  set total(value) {}
}
enum Size { Small }
type Stock<Item> = { [sku: string]: Item };
function pay() {}
namespace shop {}
var count = 0;
using lock = acquire();
try {} catch (reason) {}
const cart = {
  size: 0,
  clear() {},
  get sum() { return 0; },
  set sum(value) {},
};
interface Order {
  id: string;
  cancel(): void;
  get due(): Date;
  set due(value);
}
