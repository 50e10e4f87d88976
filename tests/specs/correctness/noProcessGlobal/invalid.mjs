const port = process.env.PORT;

globalThis.process.exit(1);
