const handlers = { close() {}, close: null };
