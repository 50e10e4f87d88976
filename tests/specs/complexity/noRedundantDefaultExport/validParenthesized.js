// should not generate diagnostics
export function checkOut() {}
export default (checkOut);
