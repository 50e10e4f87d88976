const HttpError = (status) => ({ status });
throw HttpError(404);
async function AsyncError() {}
throw AsyncError();
function* GeneratorError() {}
throw GeneratorError();
