export function checkOut() {}
export default checkOut;
