if (user.role = "admin") grant();
const copy = (cache = load());
for (; (line = next()); ) print(line);
(low = 0, high = 9);
const shared = exports = api = {};
