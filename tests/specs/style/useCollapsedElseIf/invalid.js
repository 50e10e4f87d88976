if (hot) { cool(); } else { if (cold) { heat(); } }
if (wet) { dry(); } else { /* rare */ if (dusty) wipe(); }
