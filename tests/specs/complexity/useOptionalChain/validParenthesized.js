// should not generate diagnostics
(user) && user.name;
user && (user.name);
user && (user).name;
(user != null) && user.name;
(isOpen && user) && user.name;
