// should not generate diagnostics
const value = 1;
function usedBeforeItsDeclaration(read = () => value, value) { return read; }
