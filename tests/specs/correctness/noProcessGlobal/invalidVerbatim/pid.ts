export type Pid = number;
report(process.pid);
