// should not generate diagnostics
<video ref={playerRef} />;
class Repository {
  head() { return this.refs.main; }
}
