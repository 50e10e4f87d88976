log(process.pid);
