(user?.address).street;
(isOn ? user?.save : fallback)();
names = [...user?.names];
for (const name of await user?.load()) {}
isKnown = "id" in (user?.data && extra);
class Special extends plugins?.Base {}
(cached || user?.rightOfOr).name;
(prepare(), user?.lastInSequence).name;
isKind = value instanceof plugins?.Base;
const { destructured } = user?.address;
[assigned] = user?.names;
new (plugins?.Base)();
