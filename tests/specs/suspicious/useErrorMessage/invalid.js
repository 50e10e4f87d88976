throw new RangeError();

use(Error(" "), new TypeError({ code: 4 }), new AggregateError(errors), new Error(404));
