// should not generate diagnostics
mode = parseInt(input, 8);
count = parseInt("12", 10);
mode = parseInt("17", 8, extraArgument);
