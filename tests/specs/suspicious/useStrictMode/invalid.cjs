module.exports = { currency: "EUR" };
