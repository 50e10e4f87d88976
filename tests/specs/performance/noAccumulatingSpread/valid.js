// should not generate diagnostics
users.reduce((merged, user) => Object.assign(merged, { ...user }), {});
users.reduce(notInline, []);
users.reduce((onlyParameter) => [...onlyParameter], []);
users.reduce((names, user) => [...names, user.name], [], thirdArgument);
users.reduce((merged, user) => Object.assign({}, user, merged), {});
users.reduce((merged, user) => Object.assign(user, merged), {});
users.reduce((merged, user) => notAssign({}, merged, user), {});
