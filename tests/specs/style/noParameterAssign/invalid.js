function greet(name) { name = name.trim(); }
const next = (page) => page++;
