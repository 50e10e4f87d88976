// This header stays on top.
/** @type {number} */
const pid = process.pid;
