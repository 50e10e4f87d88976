connect((db) => db.query((rows) => show(rows)));

connect(function () { query(function () { render(() => {}); }); });
