function start() {
  {
    // Order matters.
    connect();
  }
}
{}
