const HttpError = (status) => ({ status });
throw HttpError(404);
