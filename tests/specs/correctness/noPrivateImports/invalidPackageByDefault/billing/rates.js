export const untagged = 1;
/** @public */
export const offered = 2;
