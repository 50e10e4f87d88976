(user?.address).street;
(isOn ? user?.save : fallback)();
names = [...user?.names];
for (const name of await user?.load()) {}
isKnown = "id" in (user?.data && extra);
class Special extends plugins?.Base {}
