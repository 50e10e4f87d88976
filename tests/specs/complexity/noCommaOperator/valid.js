// should not generate diagnostics
for (low = 0, high = 9; low < high; low++, high--) swap(low, high);
