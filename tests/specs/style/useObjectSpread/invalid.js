const settings = Object.assign({}, defaults, { dark: true });
Object.assign({ id }, a || b);
const view = Object.assign({ set size(to) {} }, shape);
const withPrototype = Object.assign({ __proto__: base }, shape);
const withSpread = Object.assign({ ...defaults }, shape);
const repeatedKey = Object.assign({ watts: 5 }, { watts: 9 });
const trailingComma = Object.assign({ id, }, shape);
const onSeveralLines = Object.assign({}, defaults, {
  dark: true,
});
