export const shared = new Array();
const cart = { items: new Array() };
const captured = new Array();
const add = () => captured.push(1);
class Queue {
  jobs = new Array();
}
function plainDefault(items = new Array()) {}
function destructuredDefault([first]: string[] = new Array()) {}
const [destructured] = new Array();
const readFirst = new Array();
show(readFirst);
let reassigned = new Array();
reassigned.push(1);
reassigned = load();
