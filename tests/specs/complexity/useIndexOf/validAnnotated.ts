// should not generate diagnostics
names.findIndex((name: string) => name === wanted);
