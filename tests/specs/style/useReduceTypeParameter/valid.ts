// should not generate diagnostics
const names = users.reduce<string[]>(collect, []);
const pair = users.reduce(widen, [0, 0] as const);
const threeArguments = stream.reduce(collect, [] as string[], signal);
