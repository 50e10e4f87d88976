// should not generate diagnostics
const isSignedIn = !!user && !!token;
if (!!left === right) swap();
if (Boolean(first, second)) run();
if (!!cached ?? fallback) run();
if (!negatedOnce) run();
if (-!signNotNegation || !-negatedSign) run();
if (Boolean(...spreadValues)) run();
new Boolean(first, !!secondArgument);
new Toggle(!!notForBoolean);
function shadowedGlobal(Boolean) { if (Boolean(value)) run(); }
