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
