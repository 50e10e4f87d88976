// should not generate diagnostics
switch (key) { case "q": quit(); break; default: beep(); }
