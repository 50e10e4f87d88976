// should not generate diagnostics
const noCoupon: null = null;
const unit: `kg` = `kg`;
class Slot {
  readonly owner: null = null;
}
