class Oven { get heat() { return 1; } clean() {} set heat(to) {} }
const lamp = { set on(to) {}, get on() { return true; } };
interface Fan { set speed(to: number); get speed(): number }
