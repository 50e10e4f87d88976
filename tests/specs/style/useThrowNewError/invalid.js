throw RangeError("too late");
throw errors().HttpError(404);
