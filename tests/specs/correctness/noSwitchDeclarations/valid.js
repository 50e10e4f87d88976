// should not generate diagnostics
switch (action) { case "add": { let item; } default: var legacy; }
