if (isAdmin || "owner") grant();
if (typeof handler) call();
label = `#${id}` ? id : "";
do step(); while (!1);
for (; [item]; ) step();
