for (;; low++, high--) {}
for (;; last = low++) {}
for (inInitializer++; ; ) {}
outsideALoop++;
