// should not generate diagnostics
text = ("row" as string) + index;
