const branded = 3.14159 as Radians;
