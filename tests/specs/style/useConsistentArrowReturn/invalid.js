const double = (n) => { return n * 2; };
const point = (x) => { return { x }; };
