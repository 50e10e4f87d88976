stock--;
for (;; ++turn) {}
