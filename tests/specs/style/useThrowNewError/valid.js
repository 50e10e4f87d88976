// should not generate diagnostics
throw new RangeError("too late");
throw makeError("too late");
throw errors?.HttpError(404);
throw errors["ComputedError"](404);
