for (const job of jobs) { if (job.done) continue; start(job); }
