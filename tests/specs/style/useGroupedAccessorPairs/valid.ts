// should not generate diagnostics
class Oven { get heat() { return 1; } set heat(to) {} clean() {} }
class Clock { static set zone(to) {} get zone() { return 0; } }
