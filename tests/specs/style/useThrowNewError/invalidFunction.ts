function HttpError(status: number) {
  return { status };
}
throw HttpError(404);
