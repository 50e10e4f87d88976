// @ts-check
function unsafe(id) { if (id) return find(id); return; }
