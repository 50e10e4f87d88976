interface Shape {}
type Sku = string;
export function list<Item>() {}
const draft = 1;
export function namesOfOtherKinds<Shape>() {
  interface Sku {}
  type draft = string;
  const Item = 1;
}
