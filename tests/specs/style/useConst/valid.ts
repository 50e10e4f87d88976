// should not generate diagnostics
let spent = 0, limit = 9;
spent++;
for (let index = 0; ; ) {}
let maybe;
if (ready) maybe = 1;
let timer;
const stop = () => clear(timer);
timer = start();
let head;
[head, state.tail] = rows;
declare let version: string;
let {} = emptyPattern;
declare let ambientAssigned: string;
ambientAssigned = "1.0";
let setIfMissing;
setIfMissing ??= load();
let assignedTwice;
assignedTwice = 1;
assignedTwice = 2;
let readFirst;
log(readFirst);
readFirst = 1;
let assignedInBlock;
{ assignedInBlock = 1; }
let assignedInArgument;
log(assignedInArgument = 1);
let assignedByLoop;
for (assignedByLoop of rows);
let outer = 0;
function besideOuterVariable() { let inner; [inner, outer] = rows; }
function besideParameter(parameter) { let local; [local, parameter] = rows; }
let assignedInCondition;
if ((assignedInCondition = load())) log();
