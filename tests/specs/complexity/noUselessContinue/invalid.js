for (const job of jobs) { if (job.isDone) { skip(); continue; } else { run(job); } }
polling: while (poll()) continue polling;
while (poll()) { try { work(); continue; } finally { release(); } }
