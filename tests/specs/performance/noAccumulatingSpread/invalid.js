users.reduceRight(function (names, user) { return [...names, user.name]; }, []);
users.reduce((merged, user) => Object.assign({}, merged, user), {});
