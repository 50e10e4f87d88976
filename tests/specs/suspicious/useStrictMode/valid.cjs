// should not generate diagnostics
"use strict";
module.exports = { currency: "EUR" };
