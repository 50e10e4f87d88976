// should not generate diagnostics
users.forEach((user) => greet(user));
users.map((user) => { if (!user) return; return user.name; });
