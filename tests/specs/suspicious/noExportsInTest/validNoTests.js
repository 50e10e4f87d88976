// should not generate diagnostics
export const sampleOrder = { id: 7 };
it.todo("has no callback");
beforeEach("is a hook", () => reset());
context("may be any function", () => {});
