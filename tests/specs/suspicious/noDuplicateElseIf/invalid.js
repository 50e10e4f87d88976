if (isPaid) ship(); else if (isPaid && isGift) wrap();
if (hot || cold) warn(); else if (cold) heat();
if (red) stop(); else if (amber) slow(); else if (wet && (amber || red)) skid();
if (isOpen) enter(); else if (isLate) leave(); else if (isLate) reportedOnce();
if (isOpen) if (isLate) leave(); else if (isLate) insideFirstBranch();
