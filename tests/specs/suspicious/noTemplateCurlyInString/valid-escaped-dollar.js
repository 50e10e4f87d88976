// should not generate diagnostics
const command = "serve --port $${PORT}";
