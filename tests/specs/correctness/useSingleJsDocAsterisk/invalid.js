/** The price in cents. **/
let price;

/**
 ** The weight in grams.
 */
let weight;
/**
 * * The size.
 */
let size;
