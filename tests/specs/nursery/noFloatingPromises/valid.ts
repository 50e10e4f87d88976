// should not generate diagnostics
declare function save(): Promise<void>;
declare const query: PromiseLike<number> & { limit(count: number): void };
interface Builder<Row> extends PromiseLike<Row> {}
declare const builder: Builder<number>;
export async function publish(isReady: boolean, pending?: Promise<void>) {
  await save();
  void save();
  pending = save();
  save().catch(() => {}).finally(() => {});
  save().then(() => {}, () => {});
  isReady ? save().catch(console.error) : undefined;
  query;
  builder;
}
export function handledOnTheRight(isReady: boolean) {
  isReady && save().catch(console.error);
}
export async function awaitsAnUnknownPromise<Pending extends Promise<void>>(pending: Pending) {
  await pending;
}
export const voidedInArrow = () => void save();
export const returnedByArrow = () => save();
