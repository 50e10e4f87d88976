class Cart {}
const Order = class {};
