const imported = () => ({ second: import("./second.js"), first: import("./first.js") });
const tagged = () => ({ second: sql`delete from orders`, first: sql`select * from orders` });
const unknownCallback = (jobs) => ({ results: jobs.map(finish), count: jobs.length });
const assigningCallback = (jobs) => ({ results: jobs.map((job) => (job.done = true)), first: jobs[0].done });
const callingCallback = (jobs) => ({ results: jobs.map((job) => job.finish()), first: jobs[0].done });
const deletingCallback = (jobs) => ({ results: jobs.map((job) => delete job.done), first: jobs[0].done });
const readByPureCall = (queue) => ({ next: take(queue), all: String(queue) });
