delete order.coupon;

delete lines[0];
delete order?.coupon;
use(delete order.coupon);
delete order.notADataset.coupon;
delete button.dataset["computedKey"];
delete button["dataset"].computedOwner;
delete dataset.notAMember;
