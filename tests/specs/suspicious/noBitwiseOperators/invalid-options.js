use(1 << 4, reported | 1);
