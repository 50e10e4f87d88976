for (;; low++, high--) {}
for (;; last = low++) {}
