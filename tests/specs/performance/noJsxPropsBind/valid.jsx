/* should not generate diagnostics */
const rewind = () => {};
function Player({ onPlay }, onSeek) {
  const stop = useCallback(() => pause(), []);
  return <Controls onPlay={onPlay} onSeek={onSeek} onStop={stop} onRewind={rewind}>{() => <Time />}</Controls>;
}
function Toolbar() {
  const { length: destructured } = () => {};
  return <Controls onPlay={undeclared} onStop={player.notBound} size={destructured} />;
}
function Outer() {
  function Inner(onParameter) { return <Controls onPlay={onParameter} />; }
}
export default function DefaultExport() {
  const stop = () => pause();
  return <Controls onStop={stop} />;
}
