switch (key) { case "Up": rise(); break; case "Up": sink(); }
switch (key) { case Keys.tab: case Keys.esc: case Keys . tab: }
