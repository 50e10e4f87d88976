// should not generate diagnostics
switch (unit) { case "km": scale(1000); break; default: scale(1); break; }
switch (unit) { case "km": scale(1000); break; }
