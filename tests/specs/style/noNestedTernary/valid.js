// should not generate diagnostics
const fee = member ? 0 : 5;
const tax = (eatIn ? hot : false) ? 7 : 0;
