// should not generate diagnostics
connect((db) => db.query(((rows) => show(rows))));
