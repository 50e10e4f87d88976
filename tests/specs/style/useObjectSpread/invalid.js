const settings = Object.assign({}, defaults, { dark: true });
Object.assign({ id }, a || b);
const view = Object.assign({ set size(to) {} }, shape);
