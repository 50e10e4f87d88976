const total = subtotal + 5;

counter = 1;
const outside = () => arguments;
