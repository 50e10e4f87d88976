const object = (x) => { return { x }; };
const alreadyBare = (x) => ({ x });
