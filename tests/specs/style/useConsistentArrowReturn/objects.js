const point = (x) => ({ x });
const pair = (x) => { return { x }; };
