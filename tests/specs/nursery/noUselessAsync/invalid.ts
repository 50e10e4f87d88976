declare const job: Promise<number>, jobs: Promise<number>[];
export async function plain() { for (const each of jobs) { const copy = each; } }
export async function nested() { return async () => await job; }
export async function blind() { return notDeclared(); }
export async function* yieldsPlainValues() { yield; yield 1; yield* jobs; }
export const anonymous = async function () { return 1; };
export const short = async <T,>() => 1;
export const annotated = async (run: () => void): Promise<() => void> => run;
export const withCallback = async (run = () => 1) => run;
export const store = { async count() { return 1; } };
export class Cart { total = async () => 1; }
export async function takesOne(reply: PromiseLike<void>) { console.log(reply); }
