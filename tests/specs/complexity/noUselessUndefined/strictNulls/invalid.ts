function safe(id) { if (id) return "found"; return undefined; }
