declare let status: number, untyped: any, maybe: Error | undefined;
class Job extends Promise<void> {}
Promise.reject();
Promise.reject(status);
Promise.reject(maybe);
Job.reject(undefined);
(Promise?.reject)({ message: "sold out" } as Error);
Promise.reject(untyped && "sold out");
Promise.reject((untyped, untyped ? "sold" : "out") as any);
Promise.reject((untyped += untyped));
Promise.reject((untyped &&= 1));
Promise.reject((untyped = 1 || 2) as any);
new Promise((_, fail) => setTimeout(() => fail(status)));
new Job(function (this: void, done, fail) { done(); fail("sold out"); });
