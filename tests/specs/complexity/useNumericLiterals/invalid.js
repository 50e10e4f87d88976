mask = Number.parseInt("1010", 2);
offset = parseInt("-ff", 16) ** 2;
mode = parseInt("89", 8);
