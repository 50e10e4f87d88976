declare const maybe: Error | undefined, job: Promise<string>, net: { catch(run: (why: string) => void): void };
export function variable(status: number) { throw status; }
export function union() { throw maybe; }
export function withoutNew() { throw RangeError; }
export function lookalike(reply: Readonly<{ name: string; message: string }>) { throw reply; }
export function weakened(reply: Partial<Error>) { throw reply; }
export function otherClass() { throw new Date(); }
job.then((result) => { throw result; });
job.catch((why, extra = "") => { throw extra; });
net.catch((why) => { throw why; });
