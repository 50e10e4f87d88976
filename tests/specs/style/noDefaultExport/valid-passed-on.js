// should not generate diagnostics
export { default } from "./cart";
