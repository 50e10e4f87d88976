declare function save(): globalThis.Promise<void>;
export async function fixDoesNotNeedTheGlobal(Promise: unknown) {
  save();
}
