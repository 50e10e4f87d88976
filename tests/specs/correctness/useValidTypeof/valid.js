// should not generate diagnostics
typeof value === "bigint";
typeof value === typeof other;
typeof value === schema.type;
-notTypeof === 1;
notCompared = typeof value;
