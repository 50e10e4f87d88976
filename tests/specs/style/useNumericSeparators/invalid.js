const day = 86400000;
const others = [3.14159265, 0xc0ffee, 0b101101, 4_096, 25_00_00];
