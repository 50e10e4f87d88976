function unsafe(id) { if (id) return "found"; return undefined; }
