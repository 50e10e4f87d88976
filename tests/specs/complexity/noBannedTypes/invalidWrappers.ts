const madeWithNew: Number = new Number(1);
function takesOne(amount: Number) {}

type EitherForm = string | String;
type Tested<T> = T extends String ? 1 : 0;
const weakKeys = new WeakMap<String, Date>();
let narrowed: Boolean = false;
if (narrowed === true) stop();

function stillSafe(name: String) {}
