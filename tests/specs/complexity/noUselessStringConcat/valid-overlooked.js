// should not generate diagnostics
const staysUnescaped = 'write ' + "${placeholder}";
const leading = "${placeholder}" + " is " + "kept";
