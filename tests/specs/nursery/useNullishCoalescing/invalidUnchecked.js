/** @param {Date | null} day */
const orToday = (day) => day || new Date();
export {};
