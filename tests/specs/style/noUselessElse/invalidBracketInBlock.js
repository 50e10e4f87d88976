function swap(pair) {
  if (!pair) return fallback
  else {
    [pair.left, pair.right] = [pair.right, pair.left]
  }
}
