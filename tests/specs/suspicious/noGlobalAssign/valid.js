// should not generate diagnostics
const Promise = Bluebird;
window.status = ourOwnGlobal = "ready";
