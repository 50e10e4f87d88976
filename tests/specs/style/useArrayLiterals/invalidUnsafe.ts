export const shared = new Array();
const cart = { items: new Array() };
const captured = new Array();
const add = () => captured.push(1);
class Queue {
  jobs = new Array();
}
