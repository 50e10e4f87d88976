// should not generate diagnostics
const first = second, second = first;
first.cookie = "";
