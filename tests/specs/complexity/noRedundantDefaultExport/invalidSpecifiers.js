function checkOut() {}
export { checkOut, checkOut as default };
