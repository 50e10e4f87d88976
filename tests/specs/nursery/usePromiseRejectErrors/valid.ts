// should not generate diagnostics
declare let untyped: any, caught: unknown, frozen: Readonly<Error>, vote: { reject(why: string): void };
declare const Poll: new (run: (yes: () => void, no: (why: string) => void) => void) => object;
class SoldOut extends Error {}
Promise.reject(new RangeError("sold out"));
Promise.reject(new SoldOut());
Promise.reject(frozen);
Promise.reject(untyped);
Promise.reject(caught);
Promise.reject(untyped || "sold out");
Promise.reject(status && untyped);
Promise.reject(untyped ? untyped : "sold out");
Promise.reject(untyped ? "sold out" : untyped);
Promise.reject((untyped ||= "sold out"));
Promise.reject((untyped ??= "sold out"));
Promise.reject((untyped &&= untyped));
Promise.reject((untyped = untyped));
Promise.resolve("sold out");
vote.reject("sold out");
new Poll((_, no) => no("sold out"));
new Promise((done, fail) => { done("sold out"); untyped.then(fail, "sold out"); });
new Promise((done) => done("sold out"));
new Promise(untyped);
Promise((_: unknown, fail: any) => fail("sold out"));
