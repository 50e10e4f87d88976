// should not generate diagnostics
const isHidden = !(isPaid && isPacked);

use(coupon || false, log() || true, !!isPaid && !isPacked, !isPaid ?? !isPacked);
