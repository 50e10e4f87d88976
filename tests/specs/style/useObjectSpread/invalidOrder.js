const tally = { count: 0 };
const next = () => ++tally.count;
Object.assign({}, tally, { before: tally.count++ });
Object.assign({}, tally, normalize(tally));
Object.assign({}, tally, { id: next() });
const stillSafe = Object.assign({}, state, { items: state.items.concat(item) });
const writesBeforeAnySource = Object.assign({ id: serial++ }, tally);
const passesOwnerOfSource = Object.assign({}, store.state, refresh(store));
const callsMethodOfSource = Object.assign({}, tally, { id: tally.advance() });
