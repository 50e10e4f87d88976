// should not generate diagnostics
notADirective();
