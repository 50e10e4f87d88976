if (!!navigator.share) showButton();
function unsafe(done: () => void, loading: Promise<void>) { return !!done && !!loading ? 1 : 0; }
function safe(done?: () => void) { if (!!done) log(); }
const safeOnceNegated = !Boolean(navigator.share);
