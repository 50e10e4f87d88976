/** @server */
export const paymentKey = "secret";
export const publicKey = "pk_shop";
