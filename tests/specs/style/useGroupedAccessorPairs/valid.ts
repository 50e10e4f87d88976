// should not generate diagnostics
class Oven { get heat() { return 1; } set heat(to) {} clean() {} }
class Clock { static set zone(to) {} get zone() { return 0; } }
const getterAlone = { get on() { return true; }, flip() {}, set level(to) {} };
const computedKeys = { get [first]() { return 1; }, flip() {}, set [second](to) {} };
