// should not generate diagnostics
declare function save(): Promise<void>;
declare const query: PromiseLike<number>;
export async function publish(isReady: boolean, pending?: Promise<void>) {
  await save();
  void save();
  pending = save();
  save().catch(() => {}).finally(() => {});
  save().then(() => {}, () => {});
  isReady ? save().catch(console.error) : undefined;
  query;
}
export function handledOnTheRight(isReady: boolean) {
  isReady && save().catch(console.error);
}
export async function awaitsAnUnknownPromise<Pending extends Promise<void>>(pending: Pending) {
  await pending;
}
