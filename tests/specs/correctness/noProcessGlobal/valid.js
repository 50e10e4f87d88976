// should not generate diagnostics
import process from "node:process";
const port = process.env.PORT;
