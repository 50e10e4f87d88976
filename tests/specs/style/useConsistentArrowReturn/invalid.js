const double = (n) => { return n * 2; };
const point = (x) => { return { x }; };
const inParentheses = (x) => { return ({ x }); };
const sequence = () => { return step(), done; };
const inOutsideLoop = (key) => { return key in stock; };
for (let inInLoopHead = (key) => { return key in stock; }; ; ) break;
for (let plainInLoopHead = () => { return stock; }; ; ) break;
const sequenceInParentheses = () => { return (step(), done); };
