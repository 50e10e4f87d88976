enum Flag {
  Bold = Math.pow(2, 1),
}
const none: Flag = 0;
