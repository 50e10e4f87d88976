function tag() {
  return new
    Symbol("tag");
}
