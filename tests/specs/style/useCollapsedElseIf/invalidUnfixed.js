if (full) { drain(); } else { if (low) fill(); /* comment after the inner if */ }
if (home) if (dark) light(); else { if (wouldTakeOuterElse) dim(); } else lock();
