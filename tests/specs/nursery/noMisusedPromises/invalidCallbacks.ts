declare function load(): Promise<number>;
declare function later(task: () => void): void;
export const annotated: () => void = load;
later(() => load());
later((): Promise<number> => { throw new Error("only the annotation tells"); });
export const inProperty: { onClose(): void } = { onClose: load };
interface Listener { onClose(): void }
export interface AsyncListener extends Listener { onClose(): Promise<void> }
declare function run<Result>(task: () => Result): void;
run<void>(load);
addEventListener("click", load);
export const atReturnType: Listener = { onClose: (): Promise<number> => load() };
export const disposable: Disposable = { async [Symbol.dispose]() {} };
using resource = { async [Symbol.dispose]() {} };
class Timer { constructor(task: () => void) {} }
export class Poller extends Timer { constructor() { super(load); } }
new Timer(load);
