// should not generate diagnostics
for (let emptyStatement = 0; emptyStatement < guests.length; emptyStatement++);
for (let bareIf = 0; bareIf < guests.length; bareIf++) if (guests[bareIf].isNew) ring();
for (let bareLoop = 0; bareLoop < tables.length; bareLoop++) for (const guest of tables[bareLoop]) greet(guest);
