// should not generate diagnostics
names.findIndex((name) => name == wanted);
names.findIndex((name) => name === name.trim());
names.findIndex((name, index) => name === others[index]);
names["findIndex"]((computedName) => computedName === wanted);
users.findIndex((comparedByMember) => comparedByMember.id === wanted);
names.findIndex((neverUsed) => chosen === wanted);
