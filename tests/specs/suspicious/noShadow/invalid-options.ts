type Item = string;
function show(Item: string) {}
type Listener = (show: boolean) => void;
const Both = Symbol();
type Both = typeof Both;
function hidesTypeAndValue<Both>() {}
type DeclaredFirst = string;
const DeclaredFirst = "";
function pointsAtTheType(DeclaredFirst: string) {}
const Identity = <Identity>(value: Identity) => value;
interface InMethod { cancel(show: boolean): void }
interface InCallSignature { (show: boolean): void }
interface InConstructSignature { new (show: boolean): Dialog }
