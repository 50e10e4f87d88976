export default function checkout() {}
export { cart as default };
export { basket as default } from "./cart";
