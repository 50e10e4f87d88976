// should not generate diagnostics
users.reduce((merged, user) => Object.assign(merged, { ...user }), {});
