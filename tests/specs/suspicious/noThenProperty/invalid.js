const rule = { when: isLate, then: remind };
class Job { static then() {} }
job.then = run;
Reflect.defineProperty(job, "then", spec);
Object.fromEntries([["then", run]]);
export { rule as then };
Object.fromEntries([unknownEntry, ["then", run]]);
const computedIsReportedOnce = { ["then"]: run };
