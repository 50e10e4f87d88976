namespace Billing { export const rate = 2; }
declare namespace Shop.Cart {}
