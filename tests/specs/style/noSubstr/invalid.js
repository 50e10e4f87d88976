const area = phone.substring(0, 3);
const copy = phone?.substr();
