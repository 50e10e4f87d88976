// should not generate diagnostics
declare const job: Promise<string>;
class SoldOut extends Error {}
export function standard() { throw new TypeError("sold out"); }
export function derived(error: SoldOut | Readonly<Error> | (Error & { status: number })) { throw error; }
export function generic<Failure extends Error>(error: Failure) { throw error; }
export function untyped(value: any) { throw value; }
export function unknown(value: unknown) { throw value; }
try {} catch (caught) { if (typeof caught === "string") throw caught; }
job.catch((why: string) => { throw why; });
job.then(null, function (why: string) { throw why; });
