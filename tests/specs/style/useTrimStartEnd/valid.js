// should not generate diagnostics
const code = line.trimEnd();
clip.trimLeft(30);
