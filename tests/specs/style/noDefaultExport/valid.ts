// should not generate diagnostics
export function checkout() {}
export { default as cart } from "./cart";
