const double = (n) => n * 2;
const point = (x) => ({ x });
