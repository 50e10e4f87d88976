// should not generate diagnostics
/\(\w\)\/\1/;
/[\^x\-z\]\1]/;
/\p{Letter}/u;
/[\(\&\++]/v;
