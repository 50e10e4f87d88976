export function redeclaredByLet() {}
let redeclaredByLet;
export function redeclaredByConst() {}
const redeclaredByConst = 1;
