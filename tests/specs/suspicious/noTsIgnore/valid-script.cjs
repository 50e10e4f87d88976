// should not generate diagnostics
// @ts-ignore
const till = require("till");
