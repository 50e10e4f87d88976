export const latest = () => import("./order.js");
