// should not generate diagnostics
session.debugger.resume();
const note = "debugger;";
