function HttpError(status: number) {
  return { status };
}
throw HttpError(404);
declare function DeclaredError(status: number): Error;
throw DeclaredError(404);
