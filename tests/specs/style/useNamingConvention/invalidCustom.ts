export class Account {
  private balance = 0;
  private _Owner = "";
  private _history = [];
}
const pageSize = 10;
const __VERSION__ = pageSize;
function load() {
  const localValue = __VERSION__;
  return localValue;
}
interface Store {}
interface apiStore {}
interface APIStore {}
