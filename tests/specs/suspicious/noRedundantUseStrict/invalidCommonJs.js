"use strict";

module.exports = { currency: "EUR" };
