// should not generate diagnostics
volume = Math.min(11, Math.max(1, level));
volume = Math.min(1, Math.min(11, level));
