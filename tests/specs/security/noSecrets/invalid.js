const database = "postgres://nobody:not-a-password@db.invalid/shop";

use("AKIAFAKEFAKEFAKEFAKE", "fAkE0nOt1ReAl2kEy3");
const privateKey = "-----BEGIN EC PRIVATE KEY-----\nnot a real key\n-----END EC PRIVATE KEY-----";
const slackToken = "xoxb-long-enough-to-be-taken-for-one";
const asValue = { key: "AKIAFAKEFAKEFAKEFAKE" };
const asComputedKey = { ["AKIAFAKEFAKEFAKEFAKE"]: true };
const randomByItsChangesOfCase = "nOtArEaLkEyAtAlL";
