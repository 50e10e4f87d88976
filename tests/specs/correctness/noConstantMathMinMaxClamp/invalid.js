volume = Math.min(1, Math.max(11, level));
volume = Math.max(Math.min(level, 1), 11);
