area = Math.pow(side + 1, 2);
sign = -Math.pow(-1, step);
text = Math.pow(2, bits).toString();
power = Math.pow(...pair);
