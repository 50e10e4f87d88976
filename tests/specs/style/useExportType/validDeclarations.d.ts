// should not generate diagnostics
interface Order {}
export { Order };
