// should not generate diagnostics
const rule = { when: isLate, action: remind };
const { then } = job.then(run);
use({ [then]: 1 });
