// should not generate diagnostics
/** The price in cents. */
let price;

/**
 * **Never** negative.
 * *Rarely* zero.
 */
let weight;
/****** Stock ******/
let size;
