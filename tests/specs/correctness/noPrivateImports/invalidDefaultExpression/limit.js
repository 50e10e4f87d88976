/** @private */
export default 60 * 60;
