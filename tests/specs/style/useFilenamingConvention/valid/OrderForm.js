/* should not generate diagnostics */
export default function OrderForm() {}
