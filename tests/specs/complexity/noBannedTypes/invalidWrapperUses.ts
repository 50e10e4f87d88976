let testedWithInstanceof: Number;
if (amount instanceof Number) unwrap(amount);

let prototypeIsTaken: String;
Object.create(String.prototype);

function isGuarded(value: unknown): value is Boolean {}
