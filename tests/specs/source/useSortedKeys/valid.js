// should not generate diagnostics
listen({ Host: 1, host: 2, node9: 3, node10: 4, ...defaults, alive: true });
const { port, host } = address;
