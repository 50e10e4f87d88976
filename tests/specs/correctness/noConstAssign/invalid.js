const { width } = size;
[width] = sizes;
for (const step of steps) step++;
