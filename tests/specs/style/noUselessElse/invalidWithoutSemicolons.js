function before(done) {
  if (done) return {}
  else { [1, 2].forEach(log) }
}
function after(done) {
  if (done) { return } else { start() }
  [1, 2].forEach(log)
}
function startsWithAName(done) {
  if (done) return
  else start()
}
