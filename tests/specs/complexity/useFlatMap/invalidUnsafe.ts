const seen: number[] = [];
ids.map((id) => { seen.push(id); return seen; }).flat();
ids.map<string[]>(namesOf).flat();
ids.map((id) => (id > 0 ? [id] : "none")).flat();
const stillSafe = ids.map((id) => (id > 0 ? namesOf(id) : [])).flat();
const state = { seen };
const outerMember = ids.map((id) => { track(id); return state.seen; }).flat();
const outerAssigned = ids.map((id) => (state.seen ??= [id])).flat();
function ownMember() { return ids.map((id) => { track(id); return this.seen; }).flat(); }
const safeWithoutEffects = ids.map(() => seen).flat();
const safeLocal = ids.map((id) => { const names = namesOf(id); return names; }).flat();
const listOrText = isEmpty ? "none" : [1];
const severalShapes = ids.map(() => listOrText).flat();
