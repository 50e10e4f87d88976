declare const isAllowed: Promise<boolean> | boolean, done: Promise<void> | void, pending: Promise<number> | undefined;
declare const wider: Promise<string | number> | string, narrower: Promise<string> | string | number, name: string | undefined;
export const tests = [
  !isAllowed,
  !done,
  !pending,
  !wider,
  !narrower,
  !name,
];
