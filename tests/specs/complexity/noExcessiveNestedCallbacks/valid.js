// should not generate diagnostics
connect((db) => db.query(show));

connect(() => new Promise(() => {}));
connect(() => query({ done: () => {} }));
report(aCallIsNoCallback(() => {}));
