export default function checkout() {}
export { cart as default };
export { default } from "./cart";
export * as default from "./cart";
