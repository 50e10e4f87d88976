class Link {
  #value = 0;
  @hooks!.trace read(next?: Link) {
    return next!.#value;
  }
}
