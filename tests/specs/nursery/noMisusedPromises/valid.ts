// should not generate diagnostics
declare function load(): Promise<number>;
declare function run(task: () => void): void;
declare function run(task: () => Promise<unknown>): void;
export async function check(names: string[], pending?: Promise<number>) {
  if (pending && (await load())) return pending ?? load();
  run(load);
  await load().finally(load);
  return names.map(load);
}
declare function later(task: () => void): void;
declare function either(task: (() => void) | (() => Promise<unknown>)): void;
declare const notAnArray: { filter(test: () => unknown): void };
export function returnsNoPromise(names: string[]) {
  later(() => {});
  later(() => names.pop());
  later(async function* () {});
  later(function* () { return load(); });
  names.filter(Boolean);
}
export function allowsAPromise() {
  either(load);
  const inUnion: (() => void) | (() => Promise<unknown>) = load;
  const nothingExpected = { async refresh() {} };
  notAnArray.filter(load);
  void load();
}
interface Listener { onClose(): void }
export class Window implements Listener {
  onClose() {}
  static async onClose() {}
  async notInherited() {}
}
declare function keep<Task extends () => void>(task: Task | undefined): Task;
declare const lock: Disposable;
export function inferred(isOn: boolean, maybe?: Promise<number>, other?: Promise<number> | string) {
  keep(load);
  using held = lock;
  const notDisposed = { async [Symbol.dispose]() {} };
  if (!maybe || (other && isOn) || maybe !== undefined) return (isOn && load()) || null;
}
export function testsNoResult(isOn: boolean, done: Promise<void> | void, maybe?: Promise<number>) {
  using nothing = null;
  if (isOn || maybe) return [!done, !(isOn && maybe)];
}
