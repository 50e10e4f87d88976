// should not generate diagnostics
if (hour < 17 || 9 <= hour) boundsOutOfOrder();
