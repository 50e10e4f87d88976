// should not generate diagnostics
user.role = "admin";
width = height = 0;
for (low = 0, high = 9; low < high; low += 1) step();
onInput((text) => (query = text));
width = (height = depth = 0);
