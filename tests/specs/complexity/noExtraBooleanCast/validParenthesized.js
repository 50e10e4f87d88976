// should not generate diagnostics
if ((!!user)) greet(user);
if (isOpen && (!!user || !!guest)) greet(user);
