// should not generate diagnostics
const Promise = Bluebird;
window.status = ourOwnGlobal = "ready";
__proto__ = notCountedAsGlobal;
