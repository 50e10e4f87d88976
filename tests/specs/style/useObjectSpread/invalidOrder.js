const tally = { count: 0 };
const next = () => ++tally.count;
Object.assign({}, tally, { before: tally.count++ });
Object.assign({}, tally, normalize(tally));
Object.assign({}, tally, { id: next() });
const stillSafe = Object.assign({}, state, { items: state.items.concat(item) });
