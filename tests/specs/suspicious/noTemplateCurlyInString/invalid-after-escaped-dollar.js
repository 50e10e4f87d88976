const price = "$$${amount}";
const command = "serve $${PORT} ${host}";
