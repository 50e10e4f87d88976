// should not generate diagnostics
switch (key) { case "Up": rise(); break; case "Down": sink(); }
switch (key) { case 7: case "7": default: }
