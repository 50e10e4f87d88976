// should not generate diagnostics
const folder = String.raw`C:\reports`;
const computedName = String["raw"]`reports`;
const otherTag = sql.raw`select 1`;
