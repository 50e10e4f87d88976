throw RangeError("too late");
throw errors().HttpError(404);
throw (errors()).InParenthesesError(404);
throw (errors().http).InParenthesesError(404);
