basket.clear;

isPaid && ship();
total === 0;
css`color: red`;
