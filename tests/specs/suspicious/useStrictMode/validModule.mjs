// should not generate diagnostics
start();
