// should not generate diagnostics
users.map((user) => { if (user) return user.name; throw failure; });
users.map(async (user) => { await greet(user); });
users.forEach((user) => { if (!user) return; greet(user); });
users.forEach((user) => void greet(user));
stream.from(users, () => {});
users.map((expressionBody) => expressionBody.name);
users.map(namedCallback);
users.map(function* generator(user) { yield user; });
users["map"]((computedName) => { greet(computedName); });
users.forEach(namedCallback);
