address["city"] = order?.[`city`];
const sizes = { ["x-large"]: 3, [0]: 0 };
class Cart { ["total"]() {} ["constructor"]() {} }
interface Row { ["id"]: number }
5["toFixed"]();
const outsideAClass = { ["constructor"]: Cart };
class Unfixed { static ["prototype"]() {} }
const continued = { ["first \
second"]: 1 };
