const point = (x) => ({ x });
const pair = (x) => { return { x }; };
const notAnObject = (x) => x;
const returnsNothing = () => { return; };
