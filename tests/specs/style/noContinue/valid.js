// should not generate diagnostics
for (const job of jobs) { if (!job.done) start(job); }
