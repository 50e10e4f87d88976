// should not generate diagnostics
declare const like: PromiseLike<void>, save: () => Promise<void>;
const track = save;
like;
track();
