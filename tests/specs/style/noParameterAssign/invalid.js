function greet(name) { name = name.trim(); }
const next = (page) => page++;
function onlyTheParameter(door) { door = open(door); door.isOpen = true; }
function withDefault(page = 1, ...rest) { page++; rest = []; }
