const fee = member ? 0 : child ? 2 : 5;
const tax = food ? (hot ? 7 : 0) : 20;
