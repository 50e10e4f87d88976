module.exports = class CoveredByClass { read() { "use strict"; } };
function notCovered() { "use strict"; }
