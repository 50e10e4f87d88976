function Player({ audio }) {
  const stop = () => audio.pause();
  function rewind() {}
  return <Controls onPlay={audio.play.bind(audio)} onStop={stop} onRewind={rewind} onSeek={(at) => seek(at)} />;
}
