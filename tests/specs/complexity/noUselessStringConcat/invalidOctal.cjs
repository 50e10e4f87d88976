const red = "\33[31m" + `${text}`;
const allowedInAString = "\33" + "[0m";
