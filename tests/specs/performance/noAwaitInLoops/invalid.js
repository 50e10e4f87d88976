for (const id of ids) await load(id);

while (await hasMore()) await load();
do { for await (const row of rows) use(row); } while (isOpen);
