declare function save(): globalThis.Promise<void>;
export async function inStaticBlock() {
  class Store { static { save(); } }
}
export async function withOwnPromise(Promise: unknown) {
  [save(), save()];
}
export async function inSequence() {
  save(), console.log("saved");
}
