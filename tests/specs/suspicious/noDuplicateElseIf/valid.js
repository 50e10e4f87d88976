// should not generate diagnostics
if (isPaid && isGift) wrap(); else if (isPaid) ship();
if (hot) cool(); else if (hot || cold) warn();
if (saved ?? draft) show(); else if (draft ?? saved) orderMatters();
