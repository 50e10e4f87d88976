open()
/**
 * The till.
 **/
let till
