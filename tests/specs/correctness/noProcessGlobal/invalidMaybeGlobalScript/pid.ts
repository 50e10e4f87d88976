const seenByOtherFiles = process.pid;
