const placedAt = Date.now();
const today = new Date();
