// should not generate diagnostics
use((null) ?? coupon, (true) && isPaid, (!isPaid) || (!isPacked));
if (isPaid && (true)) ship();
