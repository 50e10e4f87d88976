enum Depth {
  Unlimited = -Infinity,
  Next,
}
