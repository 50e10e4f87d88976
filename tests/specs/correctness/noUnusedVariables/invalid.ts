// should generate diagnostics
const discount = 0.1;
let visits = 0;
visits++;
function countDown(from: number) { countDown(from - 1); }
const { width } = frame;
class Draft {}
type Tree = { children: Tree[] };
export function first<Item>() { try {} catch (reason) {} }
type Price = number;
export const Price = 1;
