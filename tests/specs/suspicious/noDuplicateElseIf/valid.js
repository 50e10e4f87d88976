// should not generate diagnostics
if (isPaid && isGift) wrap(); else if (isPaid) ship();
if (hot) cool(); else if (hot || cold) warn();
