// should not generate diagnostics
user && account.name;
user && user.age > 18;
user && user.name != null;
typeof process !== "undefined" && process.env;
find(1) && find(2).name;
!user || user.role === "admin";
(user || {}).name = "";
