class Cart { get total() { if (this.items) return 1; } }
const cart = { get total() { if (!items) return; return 1; } };
