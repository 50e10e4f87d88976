const realTab = new RegExp("a	b");
const nullCharacter = new RegExp("\0");
const nullByCodePoint = new RegExp("\u{0}");
const escapedSlash = new RegExp("\x2f");
const backspace = new RegExp("\b");
const lineSeparator = new RegExp("\u{2028}");
