// should not generate diagnostics
tools.debugger = { debugger: true };
