/* should not generate diagnostics */
const rewind = () => {};
function Player({ onPlay }, onSeek) {
  const stop = useCallback(() => pause(), []);
  return <Controls onPlay={onPlay} onSeek={onSeek} onStop={stop} onRewind={rewind}>{() => <Time />}</Controls>;
}
