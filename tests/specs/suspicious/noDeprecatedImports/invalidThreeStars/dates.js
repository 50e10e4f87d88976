/*** @deprecated Use `parseDate`. */
export const readDate = 1;
