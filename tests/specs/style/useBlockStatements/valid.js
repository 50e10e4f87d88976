// should not generate diagnostics
if (empty) { refill(); }
if (hot) { cool(); } else if (cold) { heat(); }
