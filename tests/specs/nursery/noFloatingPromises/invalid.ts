// should generate diagnostics
declare function save(): Promise<void>;
declare const draft: { save?(): Promise<void> };
class Job extends Promise<void> {}
export async function publish(isReady: boolean, job: Job) {
  save();
  save().then(() => {});
  save().catch(undefined).finally(() => {});
  draft.save?.();
  isReady && save();
  job;
  [1, 2].map(save);
}
save();
declare const like: PromiseLike<void>, onError: (() => void) | undefined, handlers: [() => void];
like;
save().catch(onError);
save().then(...handlers, () => {});
(async () => {})();
