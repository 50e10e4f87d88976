const seen: number[] = [];
ids.map((id) => { seen.push(id); return seen; }).flat();
ids.map<string[]>(namesOf).flat();
ids.map((id) => (id > 0 ? [id] : "none")).flat();
const stillSafe = ids.map((id) => (id > 0 ? namesOf(id) : [])).flat();
