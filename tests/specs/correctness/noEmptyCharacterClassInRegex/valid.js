// should not generate diagnostics
/\w+\[]/;
/[x[]/;
