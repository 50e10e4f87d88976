class Ticket { number = ++counter.value; }
const bump = () => ++counter.value;
const tools = { bump };

const constructed = () => ({ ticket: new Ticket(), count: counter.value });
const calledArrow = () => ({ next: bump(), count: counter.value });
const calledMethod = () => ({ next: tools.bump(), count: counter.value });
const awaitedArgument = async (token) => ({ reply: send(await token), count: counter.value });
const deleted = (cache) => ({ removed: delete cache.entry, entry: cache.entry });
