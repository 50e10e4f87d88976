// should not generate diagnostics
const notice = "Your order has left our warehouse, and should be with you within three working days.";
