({ width } = { width, ...overrides });
