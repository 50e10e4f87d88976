// should not generate diagnostics
throw new RangeError("The quantity must be positive.");

use(new Error(reason), new AggregateError(...parts), new AggregateError(errors, "All failed."), new OutOfStock());
