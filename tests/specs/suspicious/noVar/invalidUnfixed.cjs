var exports = module.exports;
try { load(); } catch (error) { var error = null; }
switch (step) { case 1: var total = 0; break; case 2: total = 1; }
var let = 1;
