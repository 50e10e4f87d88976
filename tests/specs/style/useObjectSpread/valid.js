// should not generate diagnostics
const settings = { ...defaults, dark: true };
Object.assign(settings, changes);
const all = Object.assign({}, ...layers);
