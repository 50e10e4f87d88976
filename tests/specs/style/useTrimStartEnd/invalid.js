const code = line.trimRight();
const text = line["trimLeft"]();
