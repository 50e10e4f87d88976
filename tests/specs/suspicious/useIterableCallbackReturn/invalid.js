users.filter((user) => { if (user.isActive) return true; });
users.find(function (user) { if (!user) return; return user.id; });
Array.from(users, (user) => void user);
users.forEach((user) => greet(user));
users.forEach((negated) => !negated);
