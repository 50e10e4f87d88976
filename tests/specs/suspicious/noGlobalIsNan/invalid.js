if (isNaN(total)) reset();
totals.some(window.isNaN);
const check = (Number) => isNaN(Number);
