// should not generate diagnostics
/\w+\[]/;
/[x[]/;
const notALiteral = new RegExp("[]");
const escapedBracketInClass = /[\]]|[^\]]/;
