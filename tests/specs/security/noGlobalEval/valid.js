// should not generate diagnostics
interpreter.eval(text);
