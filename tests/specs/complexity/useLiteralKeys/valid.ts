// should not generate diagnostics
headers["content-type"] = rows[0] + row[key];
const own = { ["__proto__"]: 1, [key]: 2 };
const notALiteral = { [prefix + suffix]: 1 };
const spansLines = { [`first
second`]: 1 };
