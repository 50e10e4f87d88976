// should not generate diagnostics
startServer();
export {};
