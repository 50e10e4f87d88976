for (const job of jobs) {
  try {
    run(job);
  } finally {
    switch (job.state) {
      case "leavesSwitch": break;
      case "leavesFinally": continue;
    }
  }
}
