if (full) { drain(); } else { if (low) { fill(); /* slowly */ } /* slowly */ }
