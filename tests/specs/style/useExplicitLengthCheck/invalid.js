if (queue.length) serve();
const idle = !queue.length;
const busy = Boolean(0 !== jobs.size) && !(queue.length > 0);
const first = queue.length && queue[0];
const none = 1 + !queue.length;
