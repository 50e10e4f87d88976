function start() {
  {
    // Order matters.
    connect();
  }
}
{}
class InStaticBlock { static { { connect(); } } }
function emptyAndLast() { connect(); {} }
