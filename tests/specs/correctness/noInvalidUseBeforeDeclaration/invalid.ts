const count = count + 1;
new Cart();
class Cart {}
function pad(width = fill.length, fill = " ") {}
const { low = high, high } = range;
enum Level { Low = High - 1, High = 9 }
