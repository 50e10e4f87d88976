const area = 3.14159 * radius ** 2;
halfLife = .6931 / rate;
diagonal = 1.414_21 * side;
growth = 2.71828;
rounded = 3.1416;
asValue = { half: 3.14159 };
moreDigitsThanMath = 3.14159265358979323846;
function shadowed(Math) { return 3.14159; }
