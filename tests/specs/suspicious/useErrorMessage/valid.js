// should not generate diagnostics
throw new RangeError("The quantity must be positive.");

use(new Error(reason), new AggregateError(...parts), new AggregateError(errors, "All failed."), new OutOfStock());
const notInvoked = failure instanceof Error;
const withoutArgumentList = new Error;
const hiddenByParentheses = new Error((""));
