// should not generate diagnostics
users.map((user) => { if (user) return user.name; throw failure; });
users.map(async (user) => { await greet(user); });
users.forEach((user) => { if (!user) return; greet(user); });
users.forEach((user) => void greet(user));
stream.from(users, () => {});
