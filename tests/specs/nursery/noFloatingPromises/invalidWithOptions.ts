declare function save(): Promise<void>;
declare function track(): Promise<void>;
declare function write(): Promise<void>;
declare const log: typeof write, audit: typeof save, report: Reporter, fire: () => Harmless;
type Reporter = () => Promise<void>;
type Harmless = Promise<void> & { isHarmless: true };
declare const query: { then(done: () => void, fail: () => void): void }, neverFails: { then(done: () => void, count: number): void };
export async function allowed() {
  (async () => {})();
  track();
  log();
  report();
  fire();
  [fire()];
  neverFails;
  !save();
  void save().catch(() => {});
}
export async function reported() {
  void save();
  audit();
  query;
  return async () => void save();
}
declare const noThenable: { then(count: number, fail: () => void): void };
noThenable;
