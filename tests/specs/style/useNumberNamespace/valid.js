// should not generate diagnostics
const price = Number.parseFloat(text);
const parsers = { parseInt };
parseFloat = assignedPolyfill;
const afterOtherOperator = typeof Infinity;
