open(), read(), close();
for (; advance(), hasMore; ) {}
for (total = (reset(), 0); ; ) {}
