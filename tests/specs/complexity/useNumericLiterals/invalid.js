mask = Number.parseInt("1010", 2);
offset = parseInt("-ff", 16) ** 2;
mode = parseInt("89", 8);
notDigits = parseInt("0.5", 16);
