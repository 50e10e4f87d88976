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
/**
 * *Unclosed emphasis.
 */
let colour;
/** * */
let onlyAnAsterisk;
/**
 **@deprecated
 */
let touchesItsText;
