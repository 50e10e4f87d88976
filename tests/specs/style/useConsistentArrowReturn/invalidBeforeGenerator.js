class Deck {
  size = () => { return count }
  *cards() {}
}
