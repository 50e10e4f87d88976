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
/* Not a doc comment. **/
let plain;
/**/
let empty;
let afterCode; /** Trails its line. **/
/**
 * **Bold** after a space,
 ***bold** without one,
 **italic* likewise,
 * ** and a spaced pair.
 */
let emphasized;
/**
 * Width * height. */
let asteriskInText;
