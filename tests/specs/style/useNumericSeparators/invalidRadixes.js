const binary = 0b1011;
const octal = 0o755;
const hexadecimal = 0xc0ffee;
