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
