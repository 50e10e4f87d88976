// should not generate diagnostics
const database = process.env.DATABASE_URL;

use("an ordinary sentence of some length", "findOpenOrders", "https://shop.invalid/cart");
const tooShort = "ya29.fake";
const notAString = /AKIAFAKEFAKEFAKEFAKE/;
const inASentence = "a key such as ya29.fake is needed";
const asKey = { "AKIAFAKEFAKEFAKEFAKE": true };
const onlyTheHeader = "-----BEGIN EC PRIVATE KEY-----";
