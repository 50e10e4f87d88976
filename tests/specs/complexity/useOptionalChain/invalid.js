isOpen && user && user.roles[0] && user.roles[0].name;
user.save != null && user.save();
user?.address && user.address.city && done;
!user || !user.address;
!user || user.role !== "admin";
((user || {}).address ?? {})[field];
(await load() || {}).name;
(user) => typeof user !== "undefined" && user.name;
