// should not generate diagnostics
stock -= 1;
