class Link {
  #value = 0;
  @hooks!.trace read(next?: Link) {
    return next!.#value;
  }
}
(inParentheses!).total;
assignedFurtherOn!.address!.city = "Oslo";
