if ("open" === state) enter();
const late = -5 >= (margin);
if (9 < hour && hour < 5) wake();
