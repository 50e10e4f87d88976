// should not generate diagnostics
const database = process.env.DATABASE_URL;

use("an ordinary sentence of some length", "findOpenOrders", "https://shop.invalid/cart");
