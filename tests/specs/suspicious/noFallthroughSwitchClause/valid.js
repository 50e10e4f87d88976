// should not generate diagnostics
switch (command) {
  case "write":
  case "save": if (isClean) { break; } else { throw failure; }
  case "sync": try { break; } finally { unlock(); }
  default: quit();
}
