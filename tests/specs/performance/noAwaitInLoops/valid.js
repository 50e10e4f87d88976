// should not generate diagnostics
await Promise.all(ids.map((id) => load(id)));

for (const id of await list()) tasks.push(async () => await load(id));
for (let id = await first(); id; id--) use(id);
for await (const row of rows) await save(row);
for (const row of rows) for (const nestedWithoutAwait of row) use(nestedWithoutAwait);
