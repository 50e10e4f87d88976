class Till { round(sum) { return Math.round(sum); } }
class Clock { now = () => Date.now(); get zone() { return function () { return this; }; } }
class Shop extends Till { override overriding() {} }
class Cafe implements Venue { implementing() {} }
