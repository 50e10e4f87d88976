// should not generate diagnostics
width += width;
[width, height] = [height, width];
[depth, width] = [...rest, width];
next().width = next().width;
({ width } = { width, ...overrides });
