// should not generate diagnostics
(user?.address)?.street;
(user?.save || fallback)();
copy = { ...user?.address };
isKnown = user?.id in index;
