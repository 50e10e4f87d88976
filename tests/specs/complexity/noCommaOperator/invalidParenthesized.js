// The parentheses hide that this is a clause of the `for`.
for ((low = 0, high = 9); low < high; low++) swap(low, high);
