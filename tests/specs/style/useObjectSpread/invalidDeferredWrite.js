const counter = Object.assign({}, base, { reset: () => { base.count = 0; } });
