// should not generate diagnostics
const settings = { ...defaults, dark: true };
Object.assign(settings, changes);
const all = Object.assign({}, ...layers);
const hiddenByParentheses = Object.assign(({}), defaults);
const computedMethod = Object["assign"]({}, defaults);
const otherObject = lodash.assign({}, defaults);
