// should not generate diagnostics
const database = process.env.DATABASE_URL;

use("an ordinary sentence of some length", "findOpenOrders", "https://shop.invalid/cart");
const tooShort = "a://b:c@d";
const notAString = /AKIAFAKEFAKEFAKEFAKE/;
const inASentence = "a key such as AKIAFAKEFAKEFAKEFAKE is needed";
const asKey = { "AKIAFAKEFAKEFAKEFAKE": true };
const onlyTheHeader = "-----BEGIN EC PRIVATE KEY-----";
