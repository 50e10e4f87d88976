// should not generate diagnostics
TRACE: log(state);
