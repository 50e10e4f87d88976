import * as moneyTools from "./money.js";
namespace shopFloor {}
class CashDesk {}
type PriceList<ListItem> = ListItem[];
let openOrders = { byDate: 1, sortAll() {} };
interface OrderLine {
  readonly unitPrice: number;
  lineCount: number;
  addOne(): void;
}
function thisIsNoName(this: Window, isParameter: string) {}
type keyIsNoFunctionParameter = { [indexKey: string]: number };
