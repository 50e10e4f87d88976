"use strict";
export const currency = "EUR";
