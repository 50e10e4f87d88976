switch (command) { case "save": if (isClean) break; default: save(); case "quit": quit(); }
