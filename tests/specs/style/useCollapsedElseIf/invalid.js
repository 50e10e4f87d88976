if (hot) { cool(); } else { if (cold) { heat(); } }
if (wet) { dry(); } else { /* rare */ if (dusty) wipe(); }
if (full) { drain(); } else { if (low) fill(); }
