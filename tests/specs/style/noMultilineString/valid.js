// should not generate diagnostics
const notice = "closed today";
const path = "a\\b\n";
