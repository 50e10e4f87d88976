// should not generate diagnostics
(user?.address)?.street;
(user?.save || fallback)();
copy = { ...user?.address };
isKnown = user?.id in index;
resultIsOnlyStored = fallback || user?.name;
branchIsOnlyStored = isOn ? user?.name : fallback;
lastIsOnlyStored = (prepare(), user?.name);
(user?.isOn ? onlyTheTest : fallback).name;
(user?.prepare(), notTheLast).name;
asAKey[user?.id];
asAnArgument(user?.id);
new AsAnArgument(user?.id);
(user?.save)?.();
otherOperator = name === user?.name;
const notDestructured = user?.address;
