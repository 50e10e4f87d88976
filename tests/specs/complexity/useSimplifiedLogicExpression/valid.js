// should not generate diagnostics
const isHidden = !(isPaid && isPacked);

use(coupon || false, log() || true, !!isPaid && !isPacked, !isPaid ?? !isPacked);
use(!isPaid && notNegated, -credit && -debit);
if (decidesTheResult() && false) ship();
const otherUnaryOperator = !-balance && !isPaid;
