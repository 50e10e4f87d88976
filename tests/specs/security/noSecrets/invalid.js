const database = "postgres://nobody:not-a-password@db.invalid/shop";

use("AKIAFAKEFAKEFAKEFAKE", "fAkE0nOt1ReAl2kEy3");
