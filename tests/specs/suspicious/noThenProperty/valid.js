// should not generate diagnostics
const rule = { when: isLate, action: remind };
const { then } = job.then(run);
use({ [then]: 1 });
job.next = first.then(run);
class Job { start() { return first.then(run); } }
const onlySetter = { set then(callback) {} };
schema.defineProperty(job, "then", spec);
Object.defineProperty(first.then(run));
Table.fromEntries([["then", run]]);
Object.fromEntries(pairsOf("then"));
const asShorthand = { then };
const { then: destructuredAndRenamed } = job;
