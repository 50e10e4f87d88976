// should not generate diagnostics
const isSignedIn = !!user && !!token;
if (!!left === right) swap();
if (Boolean(first, second)) run();
if (!!cached ?? fallback) run();
