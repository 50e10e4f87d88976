declare function load(): Promise<number>;
declare function later(task: () => void): void;
export const annotated: () => void = load;
later(() => load());
later((): Promise<number> => { throw new Error("only the annotation tells"); });
export const inProperty: { onClose(): void } = { onClose: load };
interface Listener { onClose(): void }
export interface AsyncListener extends Listener { onClose(): Promise<void> }
