const order = { total: total };
const feed = { [key]: async function* (from) {} };
