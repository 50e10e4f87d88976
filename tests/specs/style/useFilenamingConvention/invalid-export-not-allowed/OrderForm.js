export function OrderForm() {}
