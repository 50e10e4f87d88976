import { parseFloat } from "./decimal.js";
parseFloat(text).toFixed();
var declaredTwice = 1;
var declaredTwice = load();
declaredTwice.toFixed();
const mayBeReplaced = { rate: 1, ...overrides };
mayBeReplaced.rate.toFixed();
const withGetter = { get rate() { return load(); } };
withGetter.rate.toFixed();
const { [wanted]: underComputedKey } = { [given]: 1 };
underComputedKey.toFixed();
class Account {
  rate = 1;
  get balance() { return load(); }
  fromGetter() { return this.balance.toFixed(); }
  static ofTheClass() { return this.rate.toFixed(); }
  ofAnotherThis() { return function () { return this.rate.toFixed(); }; }
}
