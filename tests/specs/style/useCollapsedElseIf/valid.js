// should not generate diagnostics
if (hot) { cool(); } else if (cold) { heat(); }
if (wet) { dry(); } else { if (dusty) wipe(); rest(); }
